package org.dwiguna.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.evidence.EvidenceCheck;
import org.dwiguna.evidence.Zips;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna verify}. */
@Command(
        name = "verify",
        description = {
            "Check a run's evidence zip and calculate it again, with no server or database.",
            "Exits with 0 if it holds, 65 if it does not, and 66 if the file cannot be read."
        })
final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The zip from GET /api/v1/runs/{id}/evidence.")
    Path file = Path.of("");

    @Option(
            names = "--fingerprint",
            paramLabel = "HEX",
            description = "The ledger key that must have signed it. Without this the signer is unverified.")
    @Nullable
    String fingerprint;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        try {
            EvidenceCheck.Outcome outcome =
                    EvidenceCheck.of(Zips.read(file), fingerprint, new Calculator().reading(Zips.parts(file)));
            outcome.lines().forEach(out::println);
            if (!outcome.passed()) {
                out.println("The evidence does NOT hold.");
                return ExitCodes.REFUSED;
            }
            out.println(
                    fingerprint == null
                            ? "The evidence is consistent, but its signer is unverified."
                            : "The evidence holds.");
            return ExitCodes.OK;
        } catch (Refusal refusal) {
            err.println(file + " is not sound evidence. "
                    + requireNonNull(refusal.getMessage()).replaceAll("\\p{Cc}", " "));
            return ExitCodes.REFUSED;
        } catch (IOException unreadable) {
            err.println(file + " cannot be read: check that it is a file and that you may open it.");
            return ExitCodes.NO_INPUT;
        }
    }
}
