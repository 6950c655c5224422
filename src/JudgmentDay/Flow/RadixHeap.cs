using System;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Puts small integers in the order of their keys, for a caller who never sets a key below Least. Bucket b holds
    /// the items whose key first differs from Least at bit b, so an item only ever moves to a lower bucket. Items that
    /// tie with Least skip the buckets, and in a search most of them do.
    /// </summary>
    internal sealed class RadixHeap
    {
        /// <summary>The key of an item that is not in the heap.</summary>
        public const long Absent = long.MaxValue;

        /// <summary>The first Count are the items whose keys are at most Least, in order.</summary>
        public readonly int[] Sorted;

        public int Count;
        public long Least;

        private readonly long[] keys;
        private readonly int[][] buckets = new int[63][];
        private readonly int[] sizes = new int[63];
        private long occupied; // A bit for each bucket that is not empty.

        public RadixHeap(long[] keys)
        {
            this.keys = keys;
            Sorted = new int[keys.Length];
            for (int b = 0; b < buckets.Length; b++) buckets[b] = new int[16];
        }

        public void Clear()
        {
            Array.Clear(sizes, 0, sizes.Length);
            occupied = Least = Count = 0;
        }

        /// <summary>Adds the item or lowers its key. An entry left in a higher bucket is dropped later.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Lower(int item, long key)
        {
            long before = keys[item];
            keys[item] = key;

            // The two keys differ at a higher bit than any at which the new one differs from Least.
            bool changesBucket = (before ^ key) > (key ^ Least);
            if (changesBucket || before == Absent) Place(item, key);
        }

        /// <summary>Raises Least to the next key, and sorts the items that have it. There must be one.</summary>
        public void Advance()
        {
            long least = Absent;
            while (least == Absent)
            {
                Debug.Assert(occupied != 0, "An item is left.");
                int b = HighestBit(occupied & -occupied), live = 0;
                int[] items = buckets[b];
                for (int k = 0; k < sizes[b]; k++)
                {
                    if (keys[items[k]] <= Least) continue;
                    least = Math.Min(least, keys[items[k]]);
                    items[live++] = items[k];
                }
                sizes[b] = 0;
                occupied &= occupied - 1;
                if (live > 0) Least = least;
                for (int k = 0; k < live; k++) Place(items[k], keys[items[k]]);
            }
        }

        private static int HighestBit(long bits)
        {
#if NET
            return System.Numerics.BitOperations.Log2((ulong)bits);
#else
            int bit = 0;
            for (int step = 32; step > 0; step >>= 1) bit += bits >> (bit + step) != 0 ? step : 0;
            return bit;
#endif
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Place(int item, long key)
        {
            if (key == Least)
            {
                Sorted[Count++] = item;
                return;
            }
            int b = HighestBit(key ^ Least);
            if (sizes[b] == buckets[b].Length) Array.Resize(ref buckets[b], 2 * sizes[b]);
            buckets[b][sizes[b]++] = item;
            occupied |= 1L << b;
        }
    }
}
