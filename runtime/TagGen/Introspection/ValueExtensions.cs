using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Copies and comparisons, on every tagged type. They take in skipped members too, and throw on a cycle.</summary>
public static class ValueExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>Copies the value and all that it holds. A member whose type TagGen does not know is shared.</summary>
        public T DeepClone() => T.Clone(value, 0);

        /// <summary>Whether two values are alike all the way down. The order of sets and dictionaries does not count.</summary>
        public bool DeepEquals(T? other) => T.Compare(value, other!, new Comparison("", null));

        /// <summary>The places where <paramref name="other"/> differs from this value. Secret values are hidden.</summary>
        public IReadOnlyList<TagDifference> Diff(T other)
        {
            List<TagDifference> differences = [];
            T.Compare(value, other, new Comparison(T.Info.Name, differences));
            return differences;
        }
    }
}
