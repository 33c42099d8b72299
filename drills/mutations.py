"""mutations [EACH [SEED]]: changed requests and files, on every route with a body, give no 5xx, NaN or hang."""
import itertools
import json
import random
import re
import sys
from collections import Counter

from support import mutator, samples
from support.server import HOME, Server, failures, finish, multipart, require

NOT_A_NUMBER = re.compile(rb'[:,\[]"?-?(NaN|Infinity)"?[,\]}]')
CALCULATIONS_WEIGHT = 30
APPROVER = "approver:long enough"


class Routes:
    """Makes a request for any route: a valid one, or with `chance` a changed one."""

    def __init__(self, server):
        self.server = server
        self.definitions = server.store_examples()
        self.numbers = itertools.count()
        self.requests = [self.as_json(file) for file in sorted((HOME / "examples" / "requests").glob("demo-*.yaml"))]
        self.inline = [self.inlined(request) for request in self.requests] + [
            {"type": "calibration", "model": "makeham", "table": "TMI-2011-M", "ages": "31-110"},
            {"type": "portfolio", "product": "SAVER-LINK", "simulation": {"scenarios": 100, "seed": 1}, "policies": [
                {"age": 35, "sex": "male", "sumAssured": 2e8, "premium": 9e6, "count": 3, "durationMonths": 36,
                 "fund": 1e7}]},
            *({"type": "calibration", "model": model, "valuesAre": kind, "periodsPerYear": 12,
               "values": [0.05 + 0.01 * abs(step % 16 - 8) + 0.003 * (step * 7 % 5) for step in range(60)]}
              for model, kind in [("lognormal", "prices"), ("rsln2", "prices"), ("vasicek", "rates"), ("cir", "rates")])]
        server.must("POST", "users", {"name": "approver", "password": "long enough", "roles": ["approver"]})
        server.must("POST", "users", {"name": "other", "password": "long enough", "roles": ["auditor"]})

    def as_json(self, file):
        """The server reads the YAML, and a stored run gives it back as JSON. Fewer scenarios find as much."""
        request = self.server.must("POST", "runs", file.read_bytes())["request"]
        if "simulation" in request:
            request["simulation"]["scenarios"] = 100
        return request

    def inlined(self, request):
        if {"from", "versions"} & request.keys():
            return request
        kept = {name: value for name, value in request.items() if name not in ("product", "version")}
        return {**kept, "definition": self.definitions[request["product"]]}

    def new_draft(self, example):
        definition = {**example, "code": f"DRILL-{next(self.numbers)}"}
        self.server.must("POST", "products", definition)
        return definition

    def valid(self, method, route, example, chance):
        """The path and a valid JSON body; or None for a route that this drill does not know."""
        definition = chance.choice(list(self.definitions.values()))
        if "{code}" in route:
            if "reason" in example:
                code = self.new_draft(self.definitions["TERM-40"])["code"]
                if not route.endswith("submit"):
                    self.server.must("POST", f"products/{code}/versions/1/submit", example)
                if route.endswith("retire"):
                    self.server.call("POST", f"products/{code}/versions/1/approve", example, user=APPROVER)
                dated = {"effectiveDate": "2030-01-31"} if route.endswith(("approve", "retire")) else {}
                return route.format(code=code, version=1), {**example, "revision": 1, **dated}
            draft = self.new_draft(definition)
            return route.format(code=draft["code"], version=1) + ("?revision=1" if method == "PUT" else ""), draft
        body = {
            "previews": chance.choice(self.inline),
            "runs": chance.choice(self.requests),
            "jobs": chance.choice(self.requests),
            "products": {**definition, "code": f"DRILL-{next(self.numbers)}"},
            "definitions/validate": definition,
            "definitions/findings": definition,
            "session": {"name": "approver", "password": "long enough"},
            "session/password": {"currentPassword": self.server.password, "password": self.server.password},
            "tokens": {"label": "Drill", "days": 30},
            "users": {"name": f"user-{next(self.numbers)}", "password": "long enough", "roles": ["designer"]},
            "users/{name}": {"roles": ["auditor"], "disabled": False},
            "users/{name}/password": {"password": "long enough"},
        }.get(route, example)
        return body and (route.format(name="other"), body)

    def send(self, method, route, example, chance, change):
        if route in samples.FORMS:
            files, fields = samples.FORMS[route]
            sent = {"file": chance.choice(files), **fields}
            if change and fields and chance.random() < 0.2:
                sent[chance.choice(list(fields))] = chance.choice(mutator.NUMBERS + mutator.TEXTS)
            elif change and sent["file"].startswith(b"PK") and chance.random() < 0.7:
                sent["file"] = samples.workbook(mutator.file(samples.sheet(samples.MORTALITY), chance))
            elif change:
                sent["file"] = mutator.file(sent["file"], chance)
            body, media_type = multipart(sent)
            return body, self.server.call(method, route, body, media_type)
        path, valid = self.valid(method, route, example, chance)
        body = mutator.document(valid, chance) if change else json.dumps(valid).encode()
        answer = self.server.call(method, path, body, user=APPROVER if route.endswith("approve") else None)
        if route == "session/password" and answer.status == 200:
            self.server.password = json.loads(body)["password"]
        return body, answer


def routes_with_bodies(server):
    for path, operations in server.must("GET", "/q/openapi?format=json")["paths"].items():
        for method, operation in operations.items():
            if "requestBody" in operation:
                example = operation["requestBody"]["content"].get("application/json", {}).get("example")
                yield method.upper(), path.removeprefix("/api/v1/"), example


def drill(routes, method, route, example, count, seed):
    chance = random.Random(f"{seed} {method} {route}")
    if route not in samples.FORMS and not routes.valid(method, route, example, chance):
        require(False, f"{method} {route} has no valid request here to start from")
        return Counter()
    statuses = Counter()
    for number in range(count + 1):
        body, answer = routes.send(method, route, example, chance, change=number > 0)
        statuses[answer.status] += 1
        before = len(failures)
        require(200 <= answer.status < (500 if number > 0 else 300), f"{method} {route} #{number}: {answer}")
        if answer.status >= 400:
            require(b'"errors":[{' in answer.body, f"{method} {route} #{number} names no problem: {answer}")
        elif not re.search(rb"NaN|Infinity", body):
            require(not NOT_A_NUMBER.search(answer.body), f"{method} {route} #{number} holds a NaN or an infinity")
        if len(failures) > before:
            (routes.server.folder / f"failure-{len(failures)}.body").write_bytes(body)
    print(f"{method:6}{route:48}{dict(sorted(statuses.items()))}")
    return statuses


def main(each=50, seed=1):
    total = Counter()
    with Server() as server:
        routes = Routes(server)
        # Wrong passwords are throttled, so the routes that try them come last.
        for method, route, example in sorted(routes_with_bodies(server), key=lambda found: "session" in found[1]):
            if route == "session":
                require(server.must("GET", "audit/verify")["intact"], "the ledger is broken")
            count = each * (CALCULATIONS_WEIGHT if route == "previews" else 1)
            total += drill(routes, method, route, example, count, seed)
        print(f"{sum(total.values()):,} requests: {dict(sorted(total.items()))}")
    finish()


main(*map(int, sys.argv[1:]))
