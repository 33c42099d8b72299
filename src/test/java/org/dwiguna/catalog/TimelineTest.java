package org.dwiguna.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.catalog.Timeline.Standing.CURRENT;
import static org.dwiguna.catalog.Timeline.Standing.SCHEDULED;
import static org.dwiguna.catalog.Timeline.Standing.SUPERSEDED;
import static org.dwiguna.catalog.Timeline.Standing.WITHDRAWN;

import java.time.LocalDate;
import java.util.List;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Every date is the first day of its year, and today is that of 2030. */
class TimelineTest {
    private static final LocalDate TODAY = year(2030);

    private record Approved(
            int version,
            LocalDate effectiveDate,
            @Nullable LocalDate retiredDate,
            Status status,
            @Nullable Boolean withdrawn)
            implements Effective.Stored {}

    @Test
    void aVersionReplacesTheOneInForceOnItsDateWhateverTheirNumbers() {
        Timeline timeline = of(from(1, 2020), from(2, 2035, 2030), from(4, 2040));

        assertThat(timeline.replacedBy(3, year(2019))).isNull();
        assertThat(timeline.replacedBy(3, year(2036))).as("2 never began").isEqualTo(1);
        assertThat(timeline.replacedBy(3, year(2041))).isEqualTo(4);
        assertThat(timeline.replacedBy(5, year(2036))).isEqualTo(1);
        assertThat(timeline.replacedBy(5, year(2040)))
                .as("the higher number wins the day")
                .isEqualTo(4);
        assertThat(timeline.replacedBy(4, year(2040))).isEqualTo(1);
    }

    @Test
    void aRetiredVersionIsReplacedOnlyWhenNoDayLiesBetween() {
        Timeline timeline = of(from(1, 2020, 2030));

        assertThat(timeline.replacedBy(2, TODAY)).isEqualTo(1);
        assertThat(timeline.replacedBy(2, TODAY.plusDays(1))).isNull();
    }

    @Test
    void anApprovalWarnsOfWhatItDoesToTheOthers() {
        Timeline timeline = of(from(1, 2020), from(3, 2035));

        assertThat(codes(timeline.ofApproval(4, year(2036)))).isEmpty();
        assertThat(codes(of(from(1, 2020)).ofApproval(2, TODAY))).isEmpty();
        assertThat(codes(timeline.ofApproval(2, year(2036)))).containsExactly("effect.undoes-later");
        assertThat(codes(timeline.ofApproval(2, year(2035)))).containsExactly("effect.never-in-force");
        assertThat(codes(timeline.ofApproval(4, TODAY.minusDays(1))))
                .containsExactly("effect.backdated", "effect.cut-short");
        assertThat(timeline.ofApproval(4, TODAY))
                .containsExactly("This would be in force only until 2035-01-01, when version 3 takes effect.");
    }

    @Test
    void aRetirementWarnsOfTheDaysThatItLeavesEmpty() {
        Approved first = from(1, 2020);
        Approved second = from(2, 2035);
        Timeline timeline = of(first, second);

        assertThat(timeline.ofRetirement(first, TODAY))
                .containsExactly(
                        "No version would be in force from 2030-01-01 until version 2 takes effect on 2035-01-01.");
        assertThat(codes(timeline.ofRetirement(first, year(2035)))).isEmpty();
        assertThat(codes(timeline.ofRetirement(second, TODAY)))
                .as("1 stays in force")
                .isEmpty();
        assertThat(codes(timeline.ofRetirement(second, year(2035)))).containsExactly("effect.leaves-nothing");
        assertThat(codes(timeline.ofRetirement(first, year(2029))))
                .containsExactly("effect.leaves-gap", "effect.backdated");
        assertThat(of(from(1, 2020, 2037), second).ofRetirement(second, TODAY))
                .singleElement()
                .asString()
                .startsWith("No version would be in force from 2037-01-01.");
    }

    @Test
    void eachApprovedVersionHasItsStandingAndItsDays() {
        assertThat(Timeline.places(
                        List.of(
                                from(1, 2010, 2025),
                                from(2, 2015, 2018),
                                from(3, 2020),
                                from(4, 2020, 2033),
                                from(5, 2032, 2030),
                                from(6, 2035)),
                        TODAY))
                .containsExactly(
                        new Timeline.Place(1, SUPERSEDED, year(2010), year(2015), null),
                        new Timeline.Place(2, WITHDRAWN, year(2015), year(2018), 1),
                        new Timeline.Place(3, SUPERSEDED, null, null, null),
                        new Timeline.Place(4, CURRENT, year(2020), year(2033), 3),
                        new Timeline.Place(5, WITHDRAWN, null, null, 4),
                        new Timeline.Place(6, SCHEDULED, year(2035), null, null));
    }

    private static Timeline of(Approved... versions) {
        return new Timeline(List.of(versions), TODAY);
    }

    private static Approved from(int version, int year) {
        return new Approved(version, year(year), null, Status.APPROVED, null);
    }

    private static Approved from(int version, int year, int retired) {
        return new Approved(version, year(year), year(retired), Status.RETIRED, null);
    }

    private static LocalDate year(int year) {
        return LocalDate.of(year, 1, 1);
    }

    private static List<String> codes(Messages warnings) {
        return warnings.coded().stream().map(Message::code).toList();
    }
}
