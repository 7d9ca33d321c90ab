using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Toml;

internal sealed class TomlProfile() : FormatProfile(TagKeys.Toml, "TOML")
{
    public static readonly TomlProfile Instance = new();

    /// <summary>Keeps <c>name = </c>, which the writer copies.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role == FieldRole.Member)
            field.EncodedName = TomlWriter.EncodeKey(field.Name);
    }
}
