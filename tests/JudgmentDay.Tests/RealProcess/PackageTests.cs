namespace JudgmentDay.Tests.RealProcess;

/// <summary>The problem package's scripts. Kattis's tools pass the package's own flags to the two validators.</summary>
public class PackageTests
{
    // Each script calls the program that stands beside it.
    private const string Install = """
        printf '#!/usr/bin/env bash\n%s\njd "$@"\n' "$(declare -f jd)" > $scratch/judgment-day
        chmod +x $scratch/judgment-day
        cp judgmentday/input_validators/validate/run $scratch/validate
        cp judgmentday/output_validators/check/run $scratch/check
        """;

    // The script starts the program twice for each input. So here the secret data is one file, and .ci/problem has it all.
    private const string Filling = """
        package=$scratch/package samples=$PWD
        printf '#!/usr/bin/env bash\n%s\n' "$(declare -f jd)" > $scratch/judgment-day
        echo 'if [ "$2" = --secret ]; then jd generate --cases 1 --output "$3/ties.in"; else jd "$@"; fi' >> $scratch/judgment-day
        chmod +x $scratch/judgment-day
        fill() { PATH=$scratch:$PATH sh "$samples/fill-package.sh" $package; }
        """;

    public static TheoryData<string> Flags => ["", "-h 5", "--help", "--version", "--testset", "tie.in -- --kattis"];

    [LinuxTheory]
    [InlineData("input_validators/validate", "< sample.in")]
    [InlineData("output_validators/check", "sample.in sample.out $scratch < sample.out")]
    public Task Build_gives_back_a_run_bit_that_an_importer_took_away(string validator, string arguments) => Script.Gives(
        $"""
        {Install}
        cp judgmentday/{validator}/* $scratch
        chmod 644 $scratch/judgment-day
        sh $scratch/build
        sh $scratch/run {arguments}
        """,
        code: 42);

    /// <summary>The launcher beside the tests needs the files around it, as that of the precompiled tool does.</summary>
    [LinuxFact]
    public Task Filling_refuses_a_program_whose_copy_cannot_start_and_makes_nothing() => Script.Gives(
        $"""
        PATH="{App.Build}:$PATH" sh fill-package.sh $scratch/package 2> $scratch/said; echo $?
        grep -o 'not the native tool; install it with: .*' $scratch/said
        ls $scratch
        """,
        output: "2\nnot the native tool; install it with: dotnet msbuild src/JudgmentDay -t:InstallNative\nsaid\n");

    [LinuxFact]
    public Task Filling_again_renews_what_is_generated_and_keeps_all_else() => Script.Gives(
        $"""
        {Filling}
        fill; cd $package; rm domjudge-problem.ini
        edited="problem.yaml problem_statement/problem.en.tex data/sample/sample.out submissions/accepted/textbook.cpp
            data/secret/ties.in data/secret/ties.ans submissions/accepted/Main.cs submissions/time_limit_exceeded/one_unit.cpp"
        for file in $edited; do echo 987654321 >> $file; done
        fill; grep -lx 987654321 $edited; cat domjudge-problem.ini
        """,
        output: "problem.yaml\nproblem_statement/problem.en.tex\ndata/sample/sample.out\nsubmissions/accepted/textbook.cpp\ntimelimit = 5\n");

    [LinuxFact]
    public Task Filling_answers_valid_inputs_at_any_depth_and_names_each_other_one_whose_answer_stays() => Script.Gives(
        $"""
        {Filling}
        data=$package/data
        mkdir -p "$data/secret/group/a b" $data/sample/more $data/invalid_input
        cp sample.in "$data/secret/group/a b/good.in"
        ln -s "$PWD/sample.in" $data/sample/more/link.in
        echo 0 | tee $data/invalid_input/other.in > $data/secret/._other.in
        echo 1 1 1 5 1 1 7 > $data/secret/group/layout.in
        printf '1\n\n1 2\n4 5\n1 1 7\n' > $data/secret/unsolvable.in
        echo mine | tee "$data/secret/group/a b/good.ans" > $data/secret/group/layout.ans
        fill 2> $scratch/said; echo $?
        cmp sample.out "$data/secret/group/a b/good.ans"; cmp sample.out $data/sample/more/link.ans
        cd $data; ls secret/unsolvable.* secret/ties.ans invalid_input | xargs; cat secret/group/layout.ans
        grep -o 'secret/.*\.in:[0-9]' $scratch/said | sort; grep -c other.in $scratch/said; tail -n 1 $scratch/said
        """,
        output: """
            1
            secret/ties.ans secret/unsolvable.in invalid_input: other.in
            mine
            secret/group/layout.in:1
            secret/unsolvable.in:4
            0
            fill-package.sh: each input that is named above got no new answer

            """);

    [LinuxTheory]
    [InlineData("problem.yaml data/secret/1.in data/secret/1.ans", "not this script's layout")]
    [InlineData("problem.yaml output_validators/check/run", "not this script's layout")]
    [InlineData("problem.yaml output_validator/run", "not this script's layout")]
    [InlineData("data/secret/ties.in", "ties.in has a generated name")]
    [InlineData("data/secret/ties.ans", "ties.ans has a generated name")]
    [InlineData("submissions/wrong_answer/no_undoing.cpp", "no_undoing.cpp has a generated name")]
    public Task Filling_refuses_a_folder_where_it_would_destroy_a_file_and_changes_nothing(string files, string reason) => Script.Gives(
        $"""
        {Filling}
        for file in {files}; do mkdir -p $(dirname $package/$file); echo 1 > $package/$file; done
        cp -r $package $scratch/before
        fill 2> $scratch/said; echo $?; grep -c "{reason}" $scratch/said
        diff -r $scratch/before $package
        """,
        output: "2\n1\n");

    [LinuxFact]
    public Task Filling_works_with_CDPATH_set() => Script.Gives(
        $"""
        {Filling}
        cd ..; CDPATH=$PWD PATH=$scratch:$PATH sh samples/fill-package.sh $package; ls $package/problem.yaml | wc -l
        """,
        output: "1\n");

    [LinuxTheory]
    [InlineData("--help", 0)]
    [InlineData("--fast 2>&1", 2)]
    [InlineData("2>&1", 2)]
    public Task Filling_gives_its_usage_for_anything_but_one_folder(string arguments, int code) => Script.Gives(
        $"sh fill-package.sh > $scratch/said {arguments}; echo $?; head -n 1 $scratch/said", output: $"{code}\nUsage: fill-package.sh FOLDER\n");

    [LinuxTheory]
    [MemberData(nameof(Flags))]
    public Task The_input_validator_exits_42_or_43_whatever_flags_follow(string flags) => Script.Gives(
        $"""
        {Install}
        sh $scratch/validate {flags} < sample.in; echo $?
        sh $scratch/validate {flags} < sample.out 2>/dev/null; echo $?
        """,
        output: "42\n43\n");

    [LinuxTheory]
    [MemberData(nameof(Flags))]
    public Task The_output_validator_exits_42_or_43_whatever_flags_follow(string flags) => Script.Gives(
        $"""
        {Install}
        sh $scratch/check sample.in sample.out $scratch {flags} < sample.out; echo $?
        sh $scratch/check sample.in sample.out $scratch {flags} < tie.out; echo $?
        """,
        output: "42\n43\n");
}
