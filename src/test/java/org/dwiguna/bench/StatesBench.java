package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Documents;

/** W4, a monthly unit link with three riders and four states, against Numba, and in turn with the same product with fewer. */
public final class StatesBench {
    private static final int SCENARIOS = 10_000;
    private static final int WARM_UP = 5;
    private static final int ROUNDS = 9;
    private static final double MOST_FOR_A_STATE = 1.5;

    private StatesBench() {}

    public static void main(String[] arguments) throws Exception {
        Report.title("W4: a simulation with states, on one thread");
        Map<String, JsonNode> requests = new LinkedHashMap<>();
        requests.put("No riders", request());
        requests.put("Accident, which needs no state", request("Accident"));
        requests.put("And a waiver: 2 states", request("Accident", "Waiver"));
        requests.put("And illness: 4 states", request("Accident", "Waiver", "Illness"));
        Calculator calculator = new Calculator(1);
        double[][] seconds = new double[requests.size()][ROUNDS];
        for (int round = -WARM_UP; round < ROUNDS; round++) {
            int place = 0;
            for (JsonNode request : requests.values()) {
                long start = System.nanoTime();
                calculator.calculate(request, Requests.LIBRARY);
                seconds[place++][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
            }
        }
        Arrays.stream(seconds).forEach(Arrays::sort);
        int[] states = {1, 1, 2, 4};
        int place = 0;
        for (String name : requests.keySet()) {
            Timing timing = new Timing(seconds[place][ROUNDS / 2], seconds[place][0], seconds[place][ROUNDS - 1]);
            double each = timing.median() / seconds[0][ROUNDS / 2] / states[place++];
            Report.line(
                    name,
                    "%s, %.2fx for each state (at most %.1fx: %s)",
                    timing.inMilliseconds(),
                    each,
                    MOST_FOR_A_STATE,
                    each <= MOST_FOR_A_STATE ? "met" : "MISSED");
        }
        Baseline numba = Baseline.ifInstalled("numba", "states_numba.py", String.valueOf(SCENARIOS));
        if (numba != null) {
            Report.line(numba.name(), numba.timing().inMilliseconds());
            Report.ratio("Against Numba", numba.timing().median() / seconds[states.length - 1][ROUNDS / 2], 0.7);
            numba.checkSimulation(Requests.result(request("Accident", "Waiver", "Illness")));
        }
    }

    /** The unit link as sold, with lognormal returns and only these riders. */
    static ObjectNode request(String... riders) {
        ObjectNode request = Requests.completed(Requests.read(Path.of("src/test/resources/cases/states.yaml"))
                .valueStream()
                .filter(one -> one.get("name").asText().equals("A unit link as sold"))
                .findFirst()
                .orElseThrow()
                .get("request"));
        request.withObject("/definition/bases/profit")
                .set("fundReturn", Documents.parse("{ model: lognormal, mu: 0.06, sigma: 0.18 }"));
        request.set("simulation", Documents.parse("{ scenarios: " + SCENARIOS + ", seed: 1 }"));
        ((ArrayNode) request.at("/definition/riders"))
                .removeIf(rider ->
                        !Arrays.asList(riders).contains(rider.get("name").asText()));
        if (!Arrays.asList(riders).contains("Illness")) {
            request.withObject("/definition/benefits/0").put("formula", "lien(attainedAge) * sumAssured + fund");
        }
        return request;
    }
}
