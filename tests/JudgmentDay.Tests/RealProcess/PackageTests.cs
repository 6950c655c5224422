namespace JudgmentDay.Tests.RealProcess;

/// <summary>The problem package's scripts. Kattis's tools pass the package's own flags to the two validators.</summary>
public class PackageTests
{
    // Each script calls the program that stands beside it.
    private const string Install = """
        printf '#!/bin/bash\n%s\njd "$@"\n' "$(declare -f jd)" > $scratch/judgment-day
        chmod +x $scratch/judgment-day
        cp judgmentday/input_validators/validate/run $scratch/validate
        cp judgmentday/output_validators/check/run $scratch/check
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
