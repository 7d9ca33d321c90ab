using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace TagGen.Analyzers;

/// <summary>Writes the call of TagGen's that does what one of System.Text.Json's does.</summary>
internal sealed class OwnCalls
{
    private readonly Dictionary<string, IArgumentOperation> arguments;
    private readonly string typeArgument;
    private readonly bool isTagged;

    /// <summary>Empty where the namespace is imported.</summary>
    private readonly string qualifier;

    private OwnCalls(IInvocationOperation call, ITypeSymbol type)
    {
        int position = call.Syntax.SpanStart;
        arguments = call.Arguments.Where(argument => argument.ArgumentKind == ArgumentKind.Explicit)
            .ToDictionary(argument => argument.Parameter!.Name);
        ITypeSymbol bare = type.WithNullableAnnotation(NullableAnnotation.None);
        typeArgument = $"<{bare.ToMinimalDisplayString(call.SemanticModel!, position)}>";
        isTagged = Declarations.IsTagged(type);
        qualifier = call.SemanticModel!.LookupNamespacesAndTypes(position, name: "JsonCodec").IsEmpty ? "TagGen." : "";
    }

    private string Codec => $"{qualifier}JsonCodec.Default";

    private string Cancel => arguments.ContainsKey("cancellationToken") ? $", cancel: {Text("cancellationToken")}" : "";

    public static bool IsOptions(IArgumentOperation argument) =>
        argument.Parameter?.Type.Name is "JsonSerializerOptions" or "JsonSerializerContext" or "JsonTypeInfo";

    /// <summary>Null when there is none, or when it would drop options that the user chose.</summary>
    public static string? For(IInvocationOperation call, ITypeSymbol type)
    {
        IMethodSymbol called = call.TargetMethod;
        bool isPlain = called.TypeArguments is [var declared] && declared.Same(type)
            && call.Syntax is InvocationExpressionSyntax { Expression: not MemberBindingExpressionSyntax }
            && call.Arguments.All(argument => argument.ArgumentKind != ArgumentKind.Explicit
                || argument.Parameter!.Name is not ("options" or "mediaType"));
        return isPlain && type.CanBeNamed()
            && new ShapeResolver(call.SemanticModel!.Compilation.Assembly).Resolve(type) is not null
            ? new OwnCalls(call, type).Write(called.ContainingType.Name, called.Name, called.Parameters[0])
            : null;
    }

    private string? Write(string owner, string method, IParameterSymbol first) => (owner, method, first.Type.Name) switch
    {
        ("JsonSerializer", "Serialize", _) when first.Name == "value" => $"{Codec}.EncodeToString({Text("value")})",
        ("JsonSerializer", "Serialize", "Stream") => $"{Codec}.Encode({Text("utf8Json")}, {Text("value")})",
        ("JsonSerializer", "SerializeToUtf8Bytes", _) => $"{Codec}.Encode({Text("value")})",
        ("JsonSerializer", "SerializeAsync", "Stream") => $"{Codec}.EncodeAsync({Text("utf8Json")}, {Text("value")}{Cancel})",
        ("JsonSerializer", "Deserialize", "String") => $"{Codec}.Decode{typeArgument}({Text("json")})",
        ("JsonSerializer", "Deserialize", _) when arguments.ContainsKey("utf8Json") =>
            $"{Codec}.Decode{typeArgument}({Text("utf8Json")})",
        ("JsonSerializer", "DeserializeAsync", "Stream") => $"{Codec}.DecodeAsync{typeArgument}({Text("utf8Json")}{Cancel})",
        ("JsonContent", "Create", _) => Content("inputValue"),
        ("HttpContentJsonExtensions", "ReadFromJsonAsync", _) when isTagged =>
            Extension("content", $"DecodeAsync{typeArgument}", Cancel),
        ("HttpClientJsonExtensions", "GetFromJsonAsync", _) =>
            Extension("client", $"GetDecodedAsync{typeArgument}", $", {Text("requestUri")}{Cancel}"),
        ("HttpClientJsonExtensions", "PostAsJsonAsync" or "PutAsJsonAsync" or "PatchAsJsonAsync", _) => Send(method),
        _ => null,
    };

    private string Text(string parameter) => arguments[parameter].Value.Syntax.ToString();

    private string Content(string parameter) => $"{Codec}.CreateContent({Text(parameter)})";

    private string Send(string method)
    {
        string cancel = arguments.ContainsKey("cancellationToken") ? $", {Text("cancellationToken")}" : "";
        return $"{Receiver("client")}.{method.Replace("AsJson", "")}({Text("requestUri")}, {Content("value")}{cancel})";
    }

    /// <summary>Each of the <paramref name="others"/> follows a comma.</summary>
    private string Extension(string receiver, string method, string others) => qualifier.Length == 0
        ? $"{Receiver(receiver)}.{method}({others.TrimStart(',', ' ')})"
        : $"{qualifier}HttpExtensions.{method}({Text(receiver)}{others})";

    private string Receiver(string parameter) =>
        arguments[parameter].Value.Syntax is NameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
            ? Text(parameter)
            : $"({Text(parameter)})";
}
