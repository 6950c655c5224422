#!/bin/sh
# Copies the problem package to FOLDER, and fills in its validators' program, its solutions and its data.
# The native judgment-day must be on the PATH. Kattis's tools want FOLDER's name in small letters and digits only.
set -eu
package=${1:?usage: fill-package.sh FOLDER}
samples=$(dirname "$0")
refuse() { echo "fill-package.sh: $1; install it with: dotnet msbuild src/JudgmentDay -t:InstallNative" >&2; exit 2; }
program=$(command -v judgment-day) || refuse "the native judgment-day is not on the PATH"

# The validators get a copy of one file. Any build but the native one needs more files, so its copy cannot start.
trial=$(mktemp -d)
trap 'rm -rf "$trial"' EXIT
cp "$program" "$trial"
"$trial/judgment-day" --version > /dev/null 2>&1 || refuse "a copy of $program cannot start, so it is not the native tool"

mkdir -p "$package/data/sample" "$package/data/secret"
cp -R "$samples/judgmentday/." "$package"
cp "$program" "$package/input_validators/validate"
cp "$program" "$package/output_validators/check"
judgment-day bundle > "$package/submissions/accepted/Main.cs"

# Each .sed file names one mistake on its first line, and puts that mistake into the textbook solution.
for mistake in "$package"/submissions/wrong_answer/*.sed; do
    {
        sed -n '1s|^#|// Wrong on purpose.|p' "$mistake"
        sed -f "$mistake" "$package/submissions/accepted/textbook.cpp"
    } > "${mistake%.sed}.cpp"
    rm "$mistake"
done

cp "$samples/sample.in" "$package/data/sample"
families=$(judgment-day generate --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')
for family in $families; do
    judgment-day generate --family $family > "$package/data/secret/$family.in"
done
(cd "$package/data/secret" && awk -f ../../generators/extremes.awk)
for input in "$package"/data/*/*.in; do
    judgment-day "$input" > "${input%.in}.ans"
done
