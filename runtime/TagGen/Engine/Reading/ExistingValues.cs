using System.Runtime.CompilerServices;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Decides what a reader may do with the values that its target already holds.</summary>
internal static class ExistingValues
{
    private const int SmallClaims = 256;

    [ThreadStatic]
    private static HashSet<object>? spareClaims;

    /// <summary>Reads into a value that may not exist. A struct cannot tell by being null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Read<TReader, T, TShape>(ref TReader reader, bool exists, T? existing, Field field)
        where TReader : IFormatReader<TReader>, allows ref struct
        where TShape : IShape<T>
    {
        Reuse outer = reader.Pass.Reuse;
        reader.Pass.Reuse = exists ? outer : Reuse.None;
        T value = Values.Read<TReader, T, TShape>(ref reader, existing, field);
        reader.Pass.Reuse = outer;
        return value;
    }

    /// <summary>Whether each member outside <paramref name="present"/> holds what it would in a new object.</summary>
    public static bool IsLikeNew<T>(T existing, in MemberSet present)
        where T : ITagged<T>
    {
        if (!typeof(T).IsValueType && existing.GetType() != typeof(T))
            return false;

        MemberEntry[] members = T.Info.Members;
        for (int i = 0; i < members.Length; i++)
        {
            if (present.Contains(i) || members[i].Has(MemberTraits.Computed))
                continue;

            var probe = default(StateProbe);
            T.Visit(ref probe, ref existing, i);
            bool likeNew = members[i].Has(MemberTraits.StartsEmpty)
                ? (probe.State & (ValueState.Empty | ValueState.Null)) == ValueState.Empty
                : (probe.State & ValueState.Zero) != 0;
            if (!likeNew || members[i].Has(MemberTraits.StartsSet))
                return false;
        }

        return true;
    }

    public static HashSet<object> RentClaims()
    {
        HashSet<object> claims = spareClaims ?? new(ReferenceEqualityComparer.Instance);
        spareClaims = null;
        return claims;
    }

    public static void ReturnClaims(HashSet<object> claims)
    {
        // Clearing takes time by the capacity, so a set that one large call has grown must not slow the small ones after it.
        if (claims.Capacity > SmallClaims && claims.Count < claims.Capacity / 8)
            return;

        claims.Clear();
        spareClaims = claims;
    }

    private struct StateProbe : IShapeVisitor
    {
        public ValueState State;

        public bool Visit<T, TShape>(ref T member)
            where TShape : IShape<T>
        {
            State = TShape.StateOf(member);
            return false;
        }
    }
}
