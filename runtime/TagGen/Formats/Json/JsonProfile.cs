using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Json;

internal sealed class JsonProfile() : FormatProfile(TagKeys.Json, "JSON")
{
    public static readonly JsonProfile Instance = new();

    public static Field MemberOf(ValueInfo owner, int index) => owner.Root(Instance).Layout.Fields[index];

    /// <summary>Keeps <c>"name":</c>, which the writer copies and the reader compares.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role != FieldRole.Member)
            return;

        var key = new Output([], int.MaxValue);
        JsonEscaping.TryWrite(ref key, field.Name);
        key.Write((byte)':');
        field.EncodedName = new Literal(key.Written);
        key.Dispose();
    }
}
