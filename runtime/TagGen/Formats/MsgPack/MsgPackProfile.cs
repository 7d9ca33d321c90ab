using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.MsgPack;

internal sealed class MsgPackProfile() : FormatProfile(TagKeys.MsgPack, FormatName)
{
    private const string FormatName = "MessagePack";

    public static readonly FormatProfile ForMaps = new MsgPackProfile { IsText = false };
    public static readonly FormatProfile ForArrays = new MsgPackArrayProfile(FormatName) { IsText = false };

    /// <summary>Whether the member's value follows its <see cref="Field.EncodedName"/>, and is read.</summary>
    public static bool IsKeyed(Field member) => member.Plan is not null;

    /// <summary>Keeps the name with its header, which the writer copies and the reader compares.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role != FieldRole.Member)
            return;

        var key = new Output([], int.MaxValue);
        key.WriteHeader(MsgPackFamily.String, field.Utf8Name.Length);
        key.Write(field.Utf8Name);
        field.EncodedName = new Literal(key.Written);
        field.Plan = field.IsRead && !field.IsInline ? new Keyed() : null;
        key.Dispose();
    }

    public override void Prepare(Layout layout) =>
        layout.Plan = layout.Has(Habits.Indexed) ? new MsgPackSlots(layout) : RegularSlots.Of(layout);

    private sealed class Keyed : FieldPlan;
}
