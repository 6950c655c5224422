namespace JudgmentDay.Generating;

/// <summary>
/// Seeded numbers that are the same on every platform and runtime: Steele, Lea and Flood's SplitMix64.
/// </summary>
internal sealed class Dice(long seed)
{
    private ulong state = (ulong)seed;

    /// <summary>From least to most, both included.</summary>
    public int Roll(int least, int most)
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return least + (int)Math.BigMul(bits ^ (bits >> 31), (ulong)(most - least + 1), out _);
    }

    public T Pick<T>(T[] items) => items[Roll(0, items.Length - 1)];

    public void Shuffle<T>(T[] items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int other = Roll(0, i);
            (items[i], items[other]) = (items[other], items[i]);
        }
    }
}
