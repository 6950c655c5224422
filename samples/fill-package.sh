#!/bin/sh
set -eu
help() {
    cat <<'END'
Usage: fill-package.sh FOLDER

Makes FOLDER a problem package in Kattis's legacy format. Kattis's tools want
its name in small letters and digits only. The native judgment-day must be on
the PATH, and the validators run only on the kind of system that it was built for.

Filling FOLDER again renews the generated files: the secret data, the answers,
the validators' program, Main.cs and the solutions that are made from .sed files.
Any other file is copied only if it is absent, so your edits stay.

Every .in file below data/sample and data/secret is validated and then answered,
your own too. One that fails is named and has no answer, and the exit code is 1.
END
}
case $#:${1-} in
    1:-h | 1:--help) help; exit ;;
    1:[!-]*) package=$1 ;;
    *) help >&2; exit 2 ;;
esac
samples=$(dirname "$0")
original=$samples/judgmentday
refuse() { echo "fill-package.sh: $1; install it with: dotnet msbuild src/JudgmentDay -t:InstallNative" >&2; exit 2; }
program=$(command -v judgment-day) || refuse "the native judgment-day is not on the PATH"

# The validators get a copy of one file. Any build but the native one needs more files, so its copy cannot start.
trial=$(mktemp -d)
trap 'rm -rf "$trial"' EXIT
cp "$program" "$trial"
"$trial/judgment-day" --version > /dev/null 2>&1 || refuse "a copy of $program cannot start, so it is not the native tool"

copy_if_absent() { mkdir -p "$(dirname "$2")"; [ -e "$2" ] || cp "$1" "$2"; }
(cd "$original" && find . -type f ! -name '*.sed') | while read -r file; do
    copy_if_absent "$original/$file" "$package/$file"
done
copy_if_absent "$samples/sample.in" "$package/data/sample/sample.in"

cp -f "$program" "$package/input_validators/validate"
cp -f "$program" "$package/output_validators/check"
judgment-day bundle --output "$package/submissions/accepted/Main.cs"

# Each .sed file names one mistake on its first line, and puts that mistake into an accepted solution. That is the one
# whose name starts the file's own, as in simplex_few_pivots.sed, or else textbook.cpp.
for mistake in "$original"/submissions/*/*.sed; do
    name=$(basename "$mistake" .sed)
    folder=$package/submissions/$(basename "$(dirname "$mistake")")
    right=$original/submissions/accepted/${name%%_*}.cpp
    [ -e "$right" ] || right=$original/submissions/accepted/textbook.cpp
    mkdir -p "$folder"
    { sed -n '1s|^#|// Wrong on purpose.|p' "$mistake"; sed -f "$mistake" "$right"; } > "$folder/$name.cpp"
done

mkdir -p "$package/data/secret"
judgment-day generate --secret "$package/data/secret"

# The loop runs in a shell of its own, so that a file may have any name. find fails if that shell does.
find -L "$package/data/sample" "$package/data/secret" -name '*.in' ! -type d -exec sh -c '
    status=0
    for input; do
        answer=${input%.in}.ans
        rm -f "$answer"
        judgment-day validate "$input" && judgment-day "$input" > "$answer" && continue
        rm -f "$answer"
        status=1
    done
    exit $status' sh {} + || { echo "fill-package.sh: each input that is named above has no answer" >&2; exit 1; }
