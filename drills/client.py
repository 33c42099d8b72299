"""client [VERSION LIBRARY]: openapi-generator's Java client, made from the server's own document, compiled and run."""

import os
import subprocess
import sys
from pathlib import Path

from support.server import HOME, Server, finish, require

# The default library at a late version, and the JDK's HTTP client at one that cannot compile a list in an anyOf.
CLIENTS = [("7.27.0", "okhttp-gson"), ("7.15.0", "native")]
OPTIONS = "containerDefaultToNull=true"
CONNECT = {
    "okhttp-gson": 'client.setBasePath(url).setReadTimeout(0).addDefaultHeader("Authorization", login);',
    "native": 'client.updateBaseUri(url); client.setRequestInterceptor(call -> call.header("Authorization", login));'
    # Or its Jackson takes any result for the first kind that it tries.
    "client.setObjectMapper(client.getObjectMapper().enable("
    "com.fasterxml.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));",
}


def run(*command: object) -> str:
    done = subprocess.run([str(part) for part in command], capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(f"{command[0]} failed:\n{(done.stdout + done.stderr)[-3000:]}")
    return done.stdout


def build(document: Path, version: str, library: str, folder: Path) -> str:
    """Gives the class path."""
    run(
        "mvn",
        "-q",
        "-f",
        HOME,
        "dependency:copy",
        f"-Dartifact=org.openapitools:openapi-generator-cli:{version}",
        f"-DoutputDirectory={folder}",
    )
    run(
        "java",
        "-jar",
        folder / f"openapi-generator-cli-{version}.jar",
        "generate",
        "-g",
        "java",
        "--library",
        library,
        "-i",
        document,
        "-o",
        folder,
        "--additional-properties",
        OPTIONS,
        "--global-property",
        "apiTests=false,modelTests=false,apiDocs=false,modelDocs=false",
    )
    run("mvn", "-q", "-f", folder, "dependency:build-classpath", f"-Dmdep.outputFile={folder / 'libraries'}")
    sources = folder / "src" / "main" / "java"
    (sources / "Connection.java").write_text(
        "class Connection { static void open(org.openapitools.client.ApiClient client, String url, String login) { "
        + CONNECT[library]
        + " } }"
    )
    path = os.pathsep.join([str(folder / "classes"), (folder / "libraries").read_text()])
    run(
        "javac",
        "-nowarn",
        "-proc:none",
        "-encoding",
        "UTF-8",
        "-cp",
        path,
        "-d",
        folder / "classes",
        HOME / "drills" / "support" / "Calls.java",
        *sources.glob("**/*.java"),
    )
    return path


def main(*chosen: str) -> None:
    with Server() as server:
        definitions = server.store_examples()
        listed = {**definitions["WHOLE-LIFE"], "code": "LISTED"}
        listed["bases"] = {**listed["bases"], "profit": {**listed["bases"]["profit"], "reserves": [0, 1000.5]}}
        definitions["LISTED"] = server.must("POST", "products", listed)["definition"]
        price = server.must(
            "POST",
            "previews",
            {"type": "pricing", "product": "WHOLE-LIFE", "policy": {"age": 35, "sex": "female", "sumAssured": 1e9}},
        )
        document = server.folder / "openapi.json"
        document.write_bytes(server.call("GET", "/q/openapi?format=json").body)
        for number, (version, library) in enumerate([chosen] if chosen else CLIENTS):
            path = build(document, version, library, server.folder / f"client-{number}")
            token = server.must("POST", "tokens", {"label": library})["token"]
            suffix = f"-{number}"
            said = subprocess.run(
                ["java", "-cp", path, "Calls", f"http://127.0.0.1:{server.port}", suffix, *definitions],
                env={**os.environ, "DWIGUNA_TOKEN": token},
                stdout=subprocess.PIPE,
                text=True,
            )
            require(said.returncode == 0, f"the {library} client failed")
            if said.returncode:
                continue
            for code, definition in definitions.items():
                copy = server.must("GET", f"products/{code}{suffix}/versions/1/definition")
                require(copy == {**definition, "code": code + suffix}, f"{code} changed on its way through {library}")
            require(float(said.stdout) == price["result"]["grossPremium"], f"{library} read the price {said.stdout}")
            print(f"{library} {version}: copied {len(definitions)} products, and priced, stored and replayed")
    finish()


main(*sys.argv[1:])
