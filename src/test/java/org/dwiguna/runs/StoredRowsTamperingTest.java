package org.dwiguna.runs;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A superuser with the triggers off changes stored rows: verification names them, and they cannot be used. */
@QuarkusTest
class StoredRowsTamperingTest {
    private String table;
    private Plan plan;
    private long run;

    @BeforeEach
    void storeATableAnApprovedVersionAndARun() {
        table = Api.unique("T");
        Plan.addFlatTable(table, 0.001);
        Plan.addFlatTable(table, 0.002);
        plan = Plan.draftOn(table).submit(1).decide(1, "approve", "2020-01-01");
        run = plan.run("");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update run set result = jsonb_set(result::jsonb, '{npv}', '1')::json",
                "update run set created_by = 'someone else'",
                "update run set inputs = replace(inputs::text, '0.95', '0.96')::json",
                "update run set rules = rules || ' '"
            })
    void aChangedRun(String sql) throws SQLException {
        Superuser.whileTampered("run", sql + " where id = " + run, () -> {
            expectBroken("run", Long.toString(run));
            Api.as(AUDITOR).get(Plan.RUNS + "/" + run).then().statusCode(409);
            Api.as(AUDITOR).get(Plan.RUNS + "/" + run + "/evidence").then().statusCode(409);
            Api.as(AUDITOR).post(Plan.RUNS + "/" + run + "/replay").then().statusCode(409);
        });
    }

    @Test
    void aRemovedRunAndAnAddedOne() throws SQLException {
        Superuser.whileTampered(
                "run", "delete from run where id = " + run, () -> expectBroken("run", Long.toString(run)));
        String copy = "insert into run select (json_populate_record(run, '{\"id\": -1}')).* from run where id = " + run;
        Superuser.whileTampered("run", copy, () -> {
            expectBroken("run", "-1");
            Api.as(AUDITOR).get(Plan.RUNS + "/-1").then().statusCode(409);
        });
        Api.as(AUDITOR).get("/api/v1/audit/verify").then().body("intact", equalTo(true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            allocation_row  | update allocation_row set rate = 0.9500000000000001 where position = 1 and product = '%s'
            allocation_row  | delete from allocation_row where position = 1 and product = '%s'
            fund            | insert into fund values ('%s', 1, 'stray', 'nothing', 'funds', 0, null, 'Stray', 1)
            condition       | update condition set value_flag = false where product = '%s'
            definition      | delete from definition where product = '%s'
            product_version | update product_version set created_by = 'someone else' where product = '%s'
            product_version | update product_version set status = 'draft', effective_date = null where product = '%s'
            product_version | update product_version set effective_date = '2019-01-01' where product = '%s'
            product_version | update product_version set rules = 'altered' where product = '%s'
            product_version | delete from product_version where product = '%s'
            version_event   | update version_event set actor = 'someone' where action = 'approved' and product = '%s'
            version_pin     | update version_pin set version = 1 where product = '%s'
            """)
    void aChangedVersion(String changed, String sql) throws SQLException {
        Superuser.whileTampered(changed, sql.replace("%s", plan.code()), () -> {
            expectBroken("version", plan.code() + "/1");
            Api.as(AUDITOR).get(plan.address(1)).then().statusCode(409);
            plan.tryRun("date: 2021-01-01").statusCode(409);
            // A further step would sign the change as genuine.
            plan.step(Api.userWith(APPROVER), 1, "retire").statusCode(409).body("detail", containsString("ledger"));
            Api.as(AUDITOR).post(Plan.RUNS + "/" + run + "/replay").then().body("identical", equalTo(true));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update mortality_rate set rate = 0.001 where age = 40 and version = 2 and code = '%s'",
                "delete from mortality_rate where age = 99 and version = 2 and code = '%s'",
                "insert into mortality_rate values ('%s', 2, 35, 1, 0)"
            })
    void aChangedMortalityRate(String sql) throws SQLException {
        Superuser.whileTampered("mortality_rate", sql.replace("%s", table), () -> {
            expectBroken("table", table + "/2");
            plan.tryRun("").statusCode(409);
        });
    }

    @Test
    void aRemovedLatestTableDoesNotBringBackTheOneBefore() throws SQLException {
        Plan draft = Plan.draftOn(table);
        Superuser.whileTampered(
                "mortality_table", "delete from mortality_table where version = 2 and code = '" + table + "'", () -> {
                    expectBroken("table", table + "/2");
                    draft.tryRun("").statusCode(409);
                });
    }

    private static void expectBroken(String kind, String subject) {
        Api.as(AUDITOR)
                .get("/api/v1/audit/verify")
                .then()
                .body("intact", equalTo(false), "broken.kind", equalTo(kind), "broken.subject", equalTo(subject));
    }
}
