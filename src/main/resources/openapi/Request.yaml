type: pricing
product: SAMPLE-ENDOWMENT
version: 1
policy: { age: 35, sex: female, sumAssured: 100000000 }
