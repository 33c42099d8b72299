reason: Agreed by the product committee
