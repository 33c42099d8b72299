package org.dwiguna.calculation;

import org.dwiguna.engine.input.Beside;

/** A request asks for a calculation, and its {@code type} says which. */
@Beside(SetChoice.InRequest.class)
public sealed interface Request
        permits PricingRequest,
                ReserveRequest,
                ProfitTestRequest,
                RateCardRequest,
                CashValuesRequest,
                AssetShareRequest,
                Psak117Request,
                BusinessPlanRequest,
                QuoteRequest,
                RateBookRequest,
                ComparisonRequest,
                DifferenceRequest,
                SideBySideRequest,
                GridRequest,
                SensitivitiesRequest,
                GoalSeekRequest,
                CalibrationRequest,
                PortfolioRequest,
                ImpactRequest,
                ExperienceRequest,
                ReviewRequest,
                ModelComparisonRequest {
    /** Gives the result, as a record. */
    Object run(Context context);
}
