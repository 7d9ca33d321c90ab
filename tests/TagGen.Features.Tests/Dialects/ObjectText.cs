using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Xml;
using System.Xml.Linq;
using Newtonsoft.Json.Linq;

namespace TagGen.Tests.Dialects;

/// <summary>Prints every field of an object, private ones too, without any serializer's help.</summary>
internal static class ObjectText
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    public static string Of(object? value) => value switch
    {
        null => "null",
        string text => $"'{text}'",
        DateTime time => $"{time:O} {time.Kind}",
        DateTimeOffset time => $"{time:O}",
        TimeOnly time => $"{time:O}",
        JsonElement json => $"element {JsonSerializer.Serialize(json)}",
        JToken json => $"{json.Type} {json.ToString(Newtonsoft.Json.Formatting.None)}",
        XmlElement element => $"<{element.NamespaceURI} {element.LocalName}>{element.InnerText}",
        XmlAttribute attribute => $"{attribute.NamespaceURI} {attribute.LocalName}={attribute.Value}",
        XElement element => $"<{element.Name}>{element.Value}",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Of))}]",
        IFormattable or bool => $"{value.GetType().Name} {Convert.ToString(value, CultureInfo.InvariantCulture)}",
        _ => $"{value.GetType().Name} {{{FieldsOf(value)}}}",
    };

    public static IEnumerable<FieldInfo> Fields(Type? type) =>
        type is null ? [] : Fields(type.BaseType).Concat(type.GetFields(Declared));

    private static string FieldsOf(object value) =>
        string.Join(",\n", Fields(value.GetType()).Select(field => $"{field.Name}: {Of(field.GetValue(value))}"));
}
