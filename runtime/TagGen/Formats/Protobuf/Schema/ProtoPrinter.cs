using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>Prints one <c>.proto</c> file from the codec's own plan. Types appear in the order of their first use.</summary>
internal sealed class ProtoPrinter(string? package)
{
    private const string WellKnown = "google.protobuf.";

    private readonly ProtoNames scope = new();
    private readonly Dictionary<object, string> declared = [];
    private readonly Queue<Action> waiting = [];
    private readonly SortedSet<string> imports = new(StringComparer.Ordinal);
    private readonly StringBuilder body = new();

    public string Print(List<ValueInfo> roots)
    {
        foreach (ValueInfo type in roots)
        {
            Field root = type.Root(ProtobufProfile.Instance);
            if (ProtoField.IsMessage(root.Kind))
                TypeOf(root);
            else
                Declare(type.Type, name => PrintWrapper(name, root));
        }

        while (waiting.TryDequeue(out Action? print))
            print();

        string packageLine = package is null ? "" : $"\npackage {package};\n";
        string importLines = string.Concat(imports.Select(file => $"import \"google/protobuf/{file}.proto\";\n"));
        return $"syntax = \"proto3\";\n{packageLine}{(imports.Count > 0 ? "\n" : "")}{importLines}{body}";
    }

    private static string Snippet(string type) => ProtoNames.Capitalize(type[(type.LastIndexOf('.') + 1)..]);

    /// <summary>A proto enum is an int32, so any other travels as its number.</summary>
    private static bool IsProtoEnum(Field field) =>
        field.Kind == ValueKind.Enum && field.Type.Inner!.Kind <= ValueKind.Int32
        && ProtoField.Of(field).Integer <= IntegerType.UInt64;

    private static bool IsMapKey(Field key) =>
        key.Kind.IsScalar && !ProtoField.IsTime(key.Kind)
        && key.Kind is not (>= ValueKind.Half and <= ValueKind.Double or ValueKind.Bytes);

    private string Declare(Type type, Action<string> print) => Declare(type, ProtoNames.OfType(type), print);

    private string Declare(object identity, string wanted, Action<string> print)
    {
        if (declared.TryGetValue(identity, out string? known))
            return known;

        string name = declared[identity] = scope.Claim(wanted);
        waiting.Enqueue(() => print(name));
        return name;
    }

    /// <summary>The type of one value in this place. For a collection, that is the message around it.</summary>
    private string TypeOf(Field field) => field.Kind switch
    {
        ValueKind.Object or ValueKind.Union => Declare(field.Type.Type, name => PrintMessage(name, field)),
        ValueKind.Enum when IsProtoEnum(field) => Declare(field.Type.Type, name => PrintEnum(name, field)),
        ValueKind.List => DeclareWrapper(field, $"{Snippet(TypeOf(field.Element))}List"),
        ValueKind.Map => DeclareWrapper(field, $"{Snippet(KeyOf(field))}To{Snippet(TypeOf(field.Element))}Map"),
        ValueKind.DateTime or ValueKind.DateTimeOffset => Import("Timestamp"),
        ValueKind.TimeSpan => Import("Duration"),
        ValueKind.Boolean => "bool",
        ValueKind.Half or ValueKind.Single => "float",
        ValueKind.Double => "double",
        ValueKind.Bytes => "bytes",
        _ => IntegerOf(field) ?? "string",
    };

    private static string? IntegerOf(Field field) =>
        ProtoField.Of(field).Integer is not IntegerType.None and var type ? type.ToString().ToLowerInvariant() : null;

    private string KeyOf(Field map) => IntegerOf(map.Key) ?? TypeOf(map.Key);

    private string DeclareWrapper(Field collection, string wanted) =>
        Declare($"{ItemsOf(collection)}{OptionsOf(collection)}", wanted, name => PrintWrapper(name, collection));

    private string Import(string type)
    {
        imports.Add(type.ToLowerInvariant());

        // A part of the package with that name would hide the real one.
        return $"{($".{package}.".Contains(".google.", StringComparison.Ordinal) ? "." : "")}{WellKnown}{type}";
    }

    /// <summary>What stands before a collection's name. Keys that a map cannot have make it a list of pairs.</summary>
    private string ItemsOf(Field collection)
    {
        if (collection.Kind == ValueKind.List)
            return $"repeated {Reference(collection.Element)}";
        if (IsMapKey(collection.Key))
            return $"map<{KeyOf(collection)}, {Reference(collection.Element)}>";

        string key = KeyOf(collection);
        string value = TypeOf(collection.Element);
        return "repeated " + Declare((key, value), $"{Snippet(key)}To{Snippet(value)}Pair", name =>
            Block($"message {name}", () => Line($"  {key} key = 1;\n  {value} value = 2;")));
    }

    /// <summary>A map field <c>log</c> brings a nested type <c>LogEntry</c>, which would hide one of ours.</summary>
    private string Reference(Field field) => TypeOf(field) is var type && type.EndsWith("Entry", StringComparison.Ordinal)
        ? $"{(package is null ? "" : "." + package)}.{type}"
        : type;

    private static string OptionsOf(Field field) =>
        field.Kind == ValueKind.List && !ProtoField.Of(field).IsPacked && ProtoField.Of(field.Element).Wire != WireType.Length
            ? " [packed = false]"
            : "";

    private void PrintMessage(string name, Field place) => Block($"message {name}", () =>
    {
        var names = new ProtoNames();
        Field[] fields = Array.FindAll(place.Layout.Fields, field => !field.IsSkipped && !ProtoField.Of(field).HoldsUnknowns);
        if (place.Kind == ValueKind.Object || fields.Length == 0)
        {
            foreach (Field member in fields.Where(member => member.Tag.Oneof is null))
                PrintField(member, names.Claim(ProtoNames.OfField(member.Member!.Name)));
            foreach (Oneof oneof in ProtoMessage.Of(place.Layout).Oneofs)
                PrintOneof(oneof.Name, oneof.Fields.Values, names);
        }
        else
        {
            PrintOneof(place.Type.Discriminator, fields, names);
        }
    });

    private void PrintOneof(string name, IEnumerable<Field> fields, ProtoNames names)
    {
        Line($"  oneof {names.Claim(ProtoNames.OfField(name))} {{");
        foreach (Field field in fields)
        {
            string wanted = ProtoNames.OfField(field.Role == FieldRole.Case ? field.Name : field.Member!.Name);
            PrintDoc(field.Member!, "    ");
            Line($"    {Reference(field)} {names.Claim(wanted)} = {ProtoField.Of(field).Number};");
        }

        Line("  }");
    }

    private void PrintWrapper(string name, Field field) => Block($"message {name}", () => Line(field.Kind.IsScalar
        ? $"  {LabelOf(field)}{Reference(field)} value = 1;"
        : $"  {ItemsOf(field)} items = 1{OptionsOf(field)};"));

    private static string LabelOf(Field field) =>
        !ProtoField.Of(field).OmitsZero && field.Kind.IsScalar && !ProtoField.IsTime(field.Kind) ? "optional " : "";

    private void PrintField(Field field, string name)
    {
        ProtoField plan = ProtoField.Of(field);
        PrintDoc(field.Member!, "  ");
        Line(field.Kind is ValueKind.List or ValueKind.Map && !plan.IsWrapped
            ? $"  {ItemsOf(field)} {name} = {plan.Number}{OptionsOf(field)};"
            : $"  {LabelOf(field)}{Reference(field)} {name} = {plan.Number};");
    }

    /// <summary>The first value of a proto3 enum has to be 0.</summary>
    private void PrintEnum(string name, Field place) => Block($"enum {name}", () =>
    {
        MemberEntry[] values = [.. place.Layout.Fields.Where(value => !value.IsSkipped).Select(value => value.Member!)];
        if (values.DistinctBy(value => value.Number).Count() < values.Length)
            Line("  option allow_alias = true;");
        if (!values.Any(value => value.Number == 0))
            Line($"  {scope.Claim(ProtoNames.OfEnumValue(name, "Unspecified"))} = 0;");

        foreach (MemberEntry value in values.OrderBy(value => value.Number != 0))
        {
            PrintDoc(value, "  ");
            Line(FormattableString.Invariant($"  {scope.Claim(ProtoNames.OfEnumValue(name, value.Name))} = {value.Number};"));
        }
    });

    private void PrintDoc(MemberEntry member, string indent)
    {
        foreach (string line in member.Tag(TagKeys.Doc)?.Replace('\0', ' ').ReplaceLineEndings("\n").Split('\n') ?? [])
            Line($"{indent}// {line}".TrimEnd());
    }

    private void Block(string head, Action printContent)
    {
        Line($"\n{head} {{");
        printContent();
        Line("}");
    }

    private void Line(string text) => body.Append(text).Append('\n');
}
