"""Holds the JSON Schema to an independent YAML reader and validator.

Usage: validate_schema.py SCHEMA SAMPLES_FOLDER [FOLDER...]
"""
import copy
import json
import pathlib
import sys

import jsonschema
import yaml


def documents(folder):
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    for path in sorted(pathlib.Path(folder).rglob("*.yaml")):
        for document in yaml.load_all(path.read_text(encoding="utf-8"), loader):
            yield path, document


def maps_of(value):
    """Every map with fixed keys. The arguments and results of a call have free ones."""
    if isinstance(value, dict):
        yield value
        value = [member for key, member in value.items() if key not in ("arguments", "allowed")]
    if isinstance(value, list):
        for item in value:
            yield from maps_of(item)


def accepted_unknown_keys(validator, document):
    document = copy.deepcopy(document)
    for each in list(maps_of(document)):
        each["unknown"] = 1
        if validator.is_valid(document):
            yield f"an unknown key is accepted among {list(each)}"
        del each["unknown"]


def main(schema_path, samples, *folders):
    schema = json.loads(pathlib.Path(schema_path).read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    faults = [fault for _, sample in documents(samples)
              for fault in accepted_unknown_keys(validator, sample)]
    for folder in (samples, *folders):
        count = 0
        for count, (path, document) in enumerate(documents(folder), 1):
            faults += [f"{path}: {document.get('name')}: {error.json_path}: {error.message}"
                       for error in validator.iter_errors(document)]
        print(f"{count} documents in {folder}")
        if count == 0:
            faults.append(f"{folder} holds no document")
    return "\n".join(faults[:20]) or 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
