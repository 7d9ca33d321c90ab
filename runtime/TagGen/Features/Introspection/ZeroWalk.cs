using System.Collections;
using System.Globalization;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Features.Introspection;

/// <summary>
/// Finds the members that are zero. It sees members as maps do: not those under <c>-</c>, nor into <c>omitnested</c>.
/// </summary>
internal sealed class ZeroWalk(string root, ZeroChecks checks) : IShapeVisitor
{
    private readonly List<PathStep> steps = [];
    private bool entersNested = true;

    public List<string> Paths { get; } = [];

    public bool IsAllZero { get; private set; } = true;

    public static ZeroWalk Over<T, TShape>(T value, ZeroChecks checks = ZeroChecks.None)
        where TShape : IShape<T>
    {
        var walk = new ZeroWalk(TShape.Info.Name, checks);
        walk.Visit<T, TShape>(ref value);
        return walk;
    }

    public bool Visit<T, TShape>(ref T member)
        where TShape : IShape<T>
    {
        T counted = TShape.Counted(member);
        Judge(counted, (TShape.StateOf(counted) & (ValueState.Empty | ValueState.Zero)) != 0);
        return false;
    }

    private static bool IsZeroElement(object? element) => element switch
    {
        null or "" or '\0' or ICollection { Count: 0 } => true,
        IHasShape tagged => (tagged.Shape.Open(new StateOfObject(element)) & (ValueState.Empty | ValueState.Zero)) != 0,
        DateTime time => time == default,
        IConvertible number and not (string or char or DBNull) => number.ToDouble(CultureInfo.InvariantCulture) == 0,
        _ => Array.IndexOf(OtherZeros.All, element) >= 0,
    };

    private void Judge(object? value, bool isZero)
    {
        if (entersNested && value is IHasShape { Shape: { Info.Kind: ValueKind.Object } shape })
        {
            // The root's own IsZero may well be what has started this walk.
            if (!checks.HasFlag(ZeroChecks.OwnIsZero) || !shape.Info.HasZeroTest || steps.Count == 0)
            {
                EnterMembers(value, shape);
                return;
            }

            isZero = IsZeroElement(value);
        }

        if (isZero)
        {
            Paths.Add(PathStep.InCode(root, steps.ToArray()));
            return;
        }

        IsAllZero = false;
        bool entersElements = entersNested && checks.HasFlag(ZeroChecks.Elements);
        if (entersElements && value is IEnumerable items and not (string or byte[] or IHasShape))
            EnterElements(items);
    }

    private void EnterMembers(object value, ShapeBox shape)
    {
        Values.Deeper(steps.Count);
        ZeroWalk visitor = this;
        MemberEntry[] members = shape.Info.Members;
        for (int i = 0; i < members.Length; i++)
        {
            ResolvedTag tag = members[i].Resolve(TagKeys.Map);
            if (tag.IsSkipped || members[i].Has(MemberTraits.Computed))
                continue;

            entersNested = !tag.Has(TagFlags.OmitNested);
            steps.Add(PathStep.Into(members[i]));
            shape.VisitObject(ref visitor, value, i);
            steps.RemoveAt(steps.Count - 1);
        }
    }

    private void EnterElements(IEnumerable items)
    {
        Values.Deeper(steps.Count);
        if (items is IDictionary map)
        {
            foreach (DictionaryEntry entry in map)
                EnterElement(PathStep.Under(PlainTextWriter.TextOf<object?, DynamicShape>(entry.Key)), entry.Value);

            return;
        }

        int index = 0;
        foreach (object? element in items)
            EnterElement(PathStep.At(index++), element);
    }

    private void EnterElement(PathStep step, object? element)
    {
        entersNested = true;
        steps.Add(step);
        Judge(element, IsZeroElement(element));
        steps.RemoveAt(steps.Count - 1);
    }

    private static class OtherZeros
    {
        public static readonly object[] All =
        [
            Guid.Empty, TimeSpan.Zero, DateOnly.MinValue, TimeOnly.MinValue, DateTimeOffset.MinValue, Half.Zero, Int128.Zero,
            UInt128.Zero, System.Numerics.BigInteger.Zero,
        ];
    }

    private sealed class StateOfObject(object value) : IShapeUser<ValueState>
    {
        public ValueState Use<T, TShape>()
            where TShape : IShape<T> => TShape.StateOf((T)value);
    }
}
