using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Yaml;

internal sealed class YamlProfile() : FormatProfile(TagKeys.Yaml, "YAML")
{
    public static readonly YamlProfile Instance = new();

    /// <summary>Keeps <c>name: </c>, in a spelling that serves both block and flow style.</summary>
    public override void Prepare(Field field)
    {
        if (field.Role != FieldRole.Member)
            return;

        var key = new Output([], int.MaxValue);
        YamlStrings.TryWriteOnOneLine(ref key, field.Name, isInFlow: true);
        key.Write(": "u8);
        field.EncodedName = new Literal(key.Written);
        key.Dispose();
    }
}
