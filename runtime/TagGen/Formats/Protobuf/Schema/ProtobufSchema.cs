using TagGen.CompilerServices;
using TagGen.Formats.Protobuf;

namespace TagGen;

/// <summary>The <c>.proto</c> file that tells other languages what <see cref="ProtobufCodec"/> reads and writes.</summary>
public sealed class ProtobufSchema
{
    private readonly string? package;
    private readonly List<ValueInfo> roots = [];

    /// <summary>Starts a file for several types.</summary>
    /// <param name="package">The Protobuf package, such as <c>shop.v1</c>.</param>
    /// <exception cref="ArgumentException">The package is not identifiers with dots between them.</exception>
    public ProtobufSchema(string? package = null) => this.package = package is null || ProtoNames.IsPackage(package)
        ? package
        : throw new ArgumentException("A package is identifiers with dots between them, such as shop.v1.", nameof(package));

    /// <summary>The text of a file with one type, and all the types that it holds.</summary>
    /// <inheritdoc cref="ProtobufSchema(string?)"/>
    /// <exception cref="TagException">Protobuf cannot carry the type.</exception>
    public static string For<T>(string? package = null)
        where T : ITagged<T> => new ProtobufSchema(package).Add<T>().ToString();

    /// <summary>Adds a type, and all the types that it holds.</summary>
    /// <returns>This schema.</returns>
    /// <exception cref="TagException">Protobuf cannot carry the type.</exception>
    public ProtobufSchema Add<T>()
        where T : ITagged<T>
    {
        if (ProtoPlanner.ProblemOf(T.Info.Root(ProtobufProfile.Instance)) is { } problem)
            throw new TagException(TagErrorKind.Type, problem);

        roots.Add(T.Info);
        return this;
    }

    /// <summary>The text of the file.</summary>
    public override string ToString() => new ProtoPrinter(package).Print(roots);
}
