namespace JudgmentDay.Tests.RealProcess;

/// <summary>The problem package's two scripts, to which Kattis's tools pass the package's own flags.</summary>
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
