using TagGen.CompilerServices;
using TagGen.Features.Introspection;

namespace TagGen;

/// <summary>Introspection, copies and comparisons, on every tagged type. A cycle ends in a <see cref="TagException"/>.</summary>
public static class ValueExtensions
{
    extension<T>(T value)
        where T : ITagged<T>
    {
        /// <summary>The type's members and tags.</summary>
        public static TaggedType<T> Describe() => TaggedType<T>.Instance;

        /// <summary>Copies the value and all that it holds, skipped members too. A member of an unknown type is shared.</summary>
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

        /// <summary>
        /// A copy in which the members of <paramref name="other"/> that are not zero win. Nested objects merge.
        /// </summary>
        public T MergedWith(T other) => Merging.Into<T, T>(DeepClone(value), other, 0);

        /// <summary>Whether each member is null, 0, false, empty, or a nested object of which that holds.</summary>
        public bool IsZero() => ZeroWalk.Over<T, T>(value).IsAllZero;

        /// <inheritdoc cref="IsZero{T}(T)"/>
        public bool IsZero(ZeroChecks checks) => ZeroWalk.Over<T, T>(value, checks).IsAllZero;

        /// <summary>Whether any member is zero, also in a nested object.</summary>
        public bool HasZero() => ZeroWalk.Over<T, T>(value).Paths.Count > 0;

        /// <summary>Whether <see cref="ZeroPaths{T}(T, ZeroChecks)"/> would find any zero.</summary>
        public bool HasZero(ZeroChecks checks) => ZeroWalk.Over<T, T>(value, checks).Paths.Count > 0;

        /// <summary>The members that are zero, as in <c>Config.Database.Password</c>.</summary>
        public IReadOnlyList<string> ZeroPaths() => ZeroWalk.Over<T, T>(value).Paths;

        /// <summary>The members and elements that are zero, as in <c>Order.Lines[2].Sku</c>.</summary>
        public IReadOnlyList<string> ZeroPaths(ZeroChecks checks) => ZeroWalk.Over<T, T>(value, checks).Paths;
    }
}
