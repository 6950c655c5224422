#region Left out of the bundle
#if NET
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
#endif

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Asks the processor to start loading memory that will soon be read. A large network does not fit its cache, and
    /// the misses overlap only if they are asked for early. Where there is no such instruction, this does nothing.
    /// </summary>
    internal static class Prefetch
    {
        /// <summary>Fewer nodes fit in a cache of a megabyte, where a prefetch only costs time.</summary>
        public const int LeastNodes = 1 << 14;

        /// <summary>How many steps early a loop over scattered nodes asks for their memory.</summary>
        public const int Lead = 12;

        public static void Items<T>(T[] first, int[] second, long[] third, int index) where T : struct
        {
            Item(first, index);
            Item(second, index);
            Item(third, index);
        }

        public static void Item<T>(T[] items, int index) where T : struct
        {
#if NET
            // A prefetch never faults, so the index needs no check and the array needs no pinning.
            unsafe
            {
                byte* first = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(items));
                if (Sse.IsSupported) Sse.Prefetch0(first + (long)index * Unsafe.SizeOf<T>());
            }
#endif
        }
    }
}
#endregion
