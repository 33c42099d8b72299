package org.dwiguna.export.kjar;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.rules.CompiledRules;
import org.dwiguna.rules.Resolver;

/** Writes a definition as DRL that needs nothing but Drools: the applicant, {@link RowRules} and rules/kjar.drl. */
final class StockDrl {
    private static final String HEADER = """
            package %s;

            import java.math.BigDecimal;
            import java.math.MathContext;
            import java.math.RoundingMode;
            import java.time.LocalDate;
            import java.util.ArrayList;
            import java.util.Arrays;
            import java.util.List;
            import java.util.Locale;

            // Without "= null", Drools would start a number at 0 and a flag at false.
            declare Applicant
                age : Integer = null
                dateOfBirth : LocalDate
                sex : String
                smoker : boolean
                secondLifeAge : Integer = null
                secondLifeDateOfBirth : LocalDate
                secondLifeSex : String
                secondLifeSmoker : boolean
                payorAge : Integer = null
                payorDateOfBirth : LocalDate
                payorSex : String
                payorSmoker : boolean
                sumAssured : Double = null
                premium : Double = null
                topUp : double
                frequency : int = 1
                term : Integer = null
                premiumTerm : Integer = null
                issueDate : LocalDate
            %2$send

            // One of the policy's lives, with the policy's attributes, as the rows test them.
            declare Tested
                whose : String
                rateClass : String
                payorClass : String
                age : Double = null
                sex : String
                smoker : Boolean = null
                sumAssured : Double = null
                premium : Double = null
                topUp : Double = null
                frequency : Double = null
                term : Double = null
                premiumTerm : Double = null
                expiryAge : Double = null
                payorAge : Double = null
            %2$send
            """;

    private final StringBuilder text = new StringBuilder();
    private final Messages gaps;

    StockDrl(Resolver resolver, String packageName, BookLines book) {
        Definition definition = resolver.definition();
        JavaFormulas java = new JavaFormulas(definition, resolver.references());
        text.append(HEADER.formatted(
                packageName,
                requireNonNullElse(definition.attributes(), List.<Attribute>of()).stream()
                        .map(one -> "    %s : %s\n"
                                .formatted(
                                        JavaFormulas.field(one.name()),
                                        switch (one.type()) {
                                            case TEXT -> "String";
                                            case NUMBER -> "Double = null";
                                            case FLAG -> "Boolean = null";
                                        }))
                        .collect(Collectors.joining())));
        RowRules rows = new RowRules(resolver, java);
        gaps = rows.gaps();
        text.append(rows.text())
                .append(new ProductFunctions(resolver, java).text(book.isNeeded()))
                .append('\n')
                .append(CompiledRules.shipped("kjar.drl"))
                .append(java.lookups())
                .append(book.functions());
    }

    String text() {
        return text.toString();
    }

    /** The formulas that the rules cannot work out. */
    Messages gaps() {
        return gaps;
    }
}
