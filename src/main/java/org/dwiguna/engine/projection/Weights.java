package org.dwiguna.engine.projection;

/** How much of each line a sum takes. */
@FunctionalInterface
public interface Weights {
    /** The whole cash flow, with any reserves that are held. */
    Weights PROFIT = item -> item.group() == Item.Group.MEMO ? 0 : 1;

    double of(Item item);

    static Weights only(Item.Group group) {
        return item -> item.group() == group ? 1 : 0;
    }

    static Weights only(Item wanted) {
        return item -> item == wanted ? 1 : 0;
    }
}
