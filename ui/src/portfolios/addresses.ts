const PORTFOLIOS = "/portfolios";
export const listAddress = (id: number) => `${PORTFOLIOS}/lists/${id}`;
export const jobAddress = (id: number) => `${PORTFOLIOS}/jobs/${id}`;
