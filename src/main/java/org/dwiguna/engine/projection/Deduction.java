package org.dwiguna.engine.projection;

import org.dwiguna.engine.product.Edge;
import org.jspecify.annotations.Nullable;

/** What is taken from a fund: fixed + ofFund x fund + max(0, optionFixed + optionRate x fund). */
record Deduction(double fixed, double ofFund, double optionFixed, double optionRate) {
    /** The charges at one edge of a step, on a product with one fund; null when they cannot be put so. */
    static @Nullable Deduction of(Step step, Edge edge) {
        double fixed = 0;
        double ofFund = 0;
        double ofSumAtRisk = 0;
        for (Charge charge : step.units().charges()) {
            if (charge.edge() != edge) {
                continue;
            }
            if (charge.dueStep() != Charge.AT_ONCE) {
                return null;
            } else if (charge.item() == Item.POLICY_FEES) {
                fixed += charge.rate();
            } else if (charge.item() == Item.INSURANCE_CHARGES) {
                ofSumAtRisk += charge.rate();
            } else {
                ofFund += charge.rate();
            }
        }
        if (ofSumAtRisk == 0) {
            return new Deduction(fixed, ofFund, 0, 0);
        }
        Payoff.Option atRisk = step.benefits().death().beyondFund();
        return atRisk == null
                ? null
                : new Deduction(fixed, ofFund, ofSumAtRisk * atRisk.fixed(), ofSumAtRisk * atRisk.ofFund());
    }

    /** Whether a greater fund always leaves a greater balance, so that the least fund speaks for all. */
    boolean keepsOrder() {
        return ofFund <= 1 && optionRate <= 0;
    }

    double leaves(double fund) {
        return fund * (1 - ofFund) - fixed - Math.max(0, optionFixed + optionRate * fund);
    }
}
