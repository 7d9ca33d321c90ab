using System.ComponentModel;
using System.Xml.Linq;
using TagGen.Tags;

namespace TagGen.CompilerServices;

/// <summary>An element's name outside XML, where Go has it as an object with a namespace and a local part.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GoXmlName : ITagConverter<string, (string, string)>, ITagConverter<XName, (string, string)>, IPartsTable
{
    static ValueInfo IPartsTable.Info => Described;

    internal static ValueInfo Described { get; } = ValueInfo.ForObject(typeof(XName), "Name", null, static () =>
        [Part("Space", "space", StringShape.Described), Part("Local", "local", StringShape.Described)]);

    static (string, string) ITagConverter<string, (string, string)>.ToWire(string value) =>
        value is ['{', ..] && value.LastIndexOf('}') is > 0 and int end ? (value[1..end], value[(end + 1)..]) : ("", value);

    static string ITagConverter<string, (string, string)>.FromWire((string, string) wire) => Expanded(wire);

    static (string, string) ITagConverter<XName, (string, string)>.ToWire(XName value) => (value.NamespaceName, value.LocalName);

    // An XName cannot be empty, so null is its zero.
    static XName ITagConverter<XName, (string, string)>.FromWire((string, string) wire) =>
        string.IsNullOrEmpty(wire.Item2) ? null! : XName.Get(Expanded(wire));

    internal static string Expanded((string? Space, string? Local) name) =>
        string.IsNullOrEmpty(name.Space) ? name.Local ?? "" : $"{{{name.Space}}}{name.Local}";

    internal static MemberEntry Part(string name, string inYaml, ValueInfo type) =>
        new(name, name, type, MemberTraits.None, TagKeys.Yaml, inYaml);
}

/// <summary>An attribute outside XML, where Go has it as an object with a name and a value.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct GoXmlAttr : ITagConverter<XAttribute, ((string, string), string)>, IPartsTable
{
    static ValueInfo IPartsTable.Info { get; } = ValueInfo.ForObject(typeof(XAttribute), "Attr", null, static () =>
        [GoXmlName.Part("Name", "name", GoXmlName.Described), GoXmlName.Part("Value", "value", StringShape.Described)]);

    static ((string, string), string) ITagConverter<XAttribute, ((string, string), string)>.ToWire(XAttribute value) =>
        ((value.Name.NamespaceName, value.Name.LocalName), value.Value);

    static XAttribute ITagConverter<XAttribute, ((string, string), string)>.FromWire(((string, string), string) wire) =>
        new(GoXmlName.Expanded(wire.Item1), wire.Item2 ?? "");
}
