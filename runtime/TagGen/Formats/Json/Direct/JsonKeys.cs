using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

/// <summary>The keys of a type with direct code, for input that does not have them exactly and in order.</summary>
internal sealed class JsonKeys : LayoutPlan
{
    private readonly Layout layout;
    private readonly bool isClosed;
    private readonly bool hasInline;

    /// <summary>By the position in the table; null for a member that JSON skips.</summary>
    private readonly JsonKey?[] keys;

    /// <summary>For each position in the table, the first key from there on.</summary>
    private readonly JsonKey?[] following;

    /// <summary>One bit for the length of each name and alias, by which most unknown keys are told at once.</summary>
    private readonly ulong lengths;

    private JsonKeys(Layout layout)
    {
        this.layout = layout;
        isClosed = layout.Habits.HasFlag(Habits.Closed);
        AreExact = layout.Has(Habits.ExactNames);
        keys = new JsonKey?[layout.Fields.Length];
        following = new JsonKey?[layout.Fields.Length + 1];
        for (int i = layout.Fields.Length - 1; i >= 0; i--)
        {
            Field member = layout.Fields[i];
            keys[i] = member.IsSkipped ? null : new JsonKey(member, following[i + 1]);
            following[i] = member.IsSkipped || member.IsInline ? following[i + 1] : keys[i];
            hasInline |= member is { IsSkipped: false, IsInline: true };
            Required |= layout.Required.Contains(i) ? member.Bit : 0;
            if (member is { IsRead: true, IsInline: false } && ExpectedMembers.Include(member, tellsKinds: true))
                Expected |= member.Bit;

            foreach (string name in (string[])[member.Name, .. member.Tag.Aliases])
                lengths |= System.Text.Ascii.IsValid(name) ? 1UL << name.Length : ulong.MaxValue;
        }

        Expected |= Required;
    }

    public bool AreExact { get; }

    public ulong Required { get; }

    /// <summary>What <c>RequireAll</c> asks for.</summary>
    public ulong Expected { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static JsonKeys Of(ValueInfo type)
    {
        Layout layout = type.Root(JsonProfile.Instance).Layout;
        return (JsonKeys)(layout.Plan ??= new JsonKeys(layout));
    }

    /// <summary>The key after the last member that was seen.</summary>
    public JsonKey? After(ulong seen) => following[64 - BitOperations.LeadingZeroCount(seen)];

    public bool RejectsUnknown(PassOptions options) => isClosed || (options & PassOptions.RejectUnknown) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JsonKey? Find(ReadOnlySpan<byte> name, bool isCaseSensitive)
    {
        if (hasInline)
            return FindWithInline(name, isCaseSensitive);

        Field? member = (lengths & (1UL << name.Length)) == 0 ? null : layout.Names.Find(name, isCaseSensitive);
        return member is null ? null : keys[member.Index];
    }

    /// <summary>A key of an inline member gives that member.</summary>
    private JsonKey? FindWithInline(ReadOnlySpan<byte> name, bool isCaseSensitive)
    {
        Field? member = layout.FieldToward(layout.Names.Find(name, isCaseSensitive) ?? layout.Names.CatchAll);
        return member is null ? null : keys[member.Index];
    }
}
