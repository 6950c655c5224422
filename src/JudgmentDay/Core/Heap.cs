namespace JudgmentDay.Core
{
    /// <summary>A binary heap of small integers, ordered by keys that the caller owns and may lower.</summary>
    internal sealed class Heap
    {
        private readonly long[] keys;
        private readonly int[] items, slotOf;
        private int count;

        public Heap(long[] keys)
        {
            this.keys = keys;
            items = new int[keys.Length + 1];
            slotOf = new int[keys.Length];
        }

        public void Clear() => count = 0;

        public void Add(int item) => Rise(item, ++count);

        public void KeyLowered(int item) => Rise(item, slotOf[item]);

        public int Pop()
        {
            // The hole sinks to a leaf, and the last item rises from there: fewer comparisons than sinking the item.
            int least = items[1], last = items[count--], slot = 1;
            for (int child; (child = 2 * slot) <= count; slot = child)
            {
                child += keys[items[child + 1]] < keys[items[child]] ? 1 : 0;
                if (child > count) break;
                Place(items[child], slot);
            }
            Rise(last, slot);
            return least;
        }

        private void Rise(int item, int slot)
        {
            long key = keys[item];
            for (; slot > 1 && keys[items[slot >> 1]] > key; slot >>= 1) Place(items[slot >> 1], slot);
            Place(item, slot);
        }

        private void Place(int item, int slot)
        {
            items[slot] = item;
            slotOf[item] = slot;
        }
    }
}
