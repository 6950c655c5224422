#!/bin/sh
# Copies the problem package to FOLDER, and fills in its data, its validators' program and its accepted solution.
# The native judgment-day must be on the PATH. Kattis's tools want FOLDER's name in small letters and digits only.
set -eu
package=${1:?usage: fill-package.sh FOLDER}
samples=$(dirname "$0")
program=$(command -v judgment-day) || { echo "fill-package.sh: judgment-day is not on the PATH" >&2; exit 2; }

mkdir -p "$package/data/sample" "$package/data/secret" "$package/submissions/accepted"
cp -R "$samples/judgmentday/." "$package"
cp "$program" "$package/input_validators/validate"
cp "$program" "$package/output_validators/check"
judgment-day bundle > "$package/submissions/accepted/Main.cs"

cp "$samples/sample.in" "$package/data/sample"
for family in uniform short hourly concave shifts ties rising proportional near fixed nested; do
    judgment-day generate --family $family > "$package/data/secret/$family.in"
done
for input in "$package"/data/*/*.in; do
    judgment-day "$input" > "${input%.in}.ans"
done
