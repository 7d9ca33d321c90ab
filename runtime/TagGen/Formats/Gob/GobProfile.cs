using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Gob;

internal sealed class GobProfile() : FormatProfile(TagKeys.Gob, "gob")
{
    /// <summary>For values that have a Go type of their own.</summary>
    public static readonly GobProfile Typed = new() { IsText = false, IsSelfDescribing = false, AbsentIsZero = true };

    /// <summary>For all that stands within a dynamic value, where each part names its type.</summary>
    public static readonly GobProfile Dynamic = new();

    public override ResolvedTag Resolve(MemberEntry member)
    {
        ResolvedTag tag = base.Resolve(member);

        // Go sends an embedded struct as a field like any other.
        tag.Flags &= ~TagFlags.Inline;

        // A length belongs to the type, not to one format, so it counts under the first argument too.
        tag.Length ??= member.Resolve(TagKeys.Shared).Length;
        return tag;
    }

    public override void Prepare(Layout layout)
    {
        int number = 0;
        foreach (Field field in layout.Fields)
        {
            if (field.Role == FieldRole.Member && (field.Gate & WriteGate.Skipped) == 0)
                field.Plan = new GobSlot(number++, field.IsNullable || field.IsOptional || field.Kind == ValueKind.Text);
        }
    }
}

/// <summary>A member's place in the struct that is written.</summary>
internal sealed class GobSlot(int number, bool keepsZero) : FieldPlan
{
    /// <summary>The field's number, from 0.</summary>
    public int Number => number;

    /// <summary>Whether a zero is sent, because an absent field would read as something else.</summary>
    public bool KeepsZero => keepsZero;
}
