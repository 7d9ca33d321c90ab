#if GENERATOR
namespace TagGen.Generator;
#else
namespace TagGen;
#endif

/// <summary>
/// The libraries whose attributes and default wire forms a type follows, in the formats that each serves. TagGen's own tags
/// still win.
/// </summary>
[Flags]
public enum TagDialect
{
    /// <summary>TagGen's own rules alone.</summary>
    None = 0,

    /// <summary>System.Text.Json, for JSON.</summary>
    SystemTextJson = 1 << 0,

    /// <summary>Json.NET, for JSON.</summary>
    Newtonsoft = 1 << 1,

    /// <summary><c>[DataContract]</c> and <c>[DataMember]</c>.</summary>
    DataContract = 1 << 2,

    /// <summary><c>XmlSerializer</c>, for XML.</summary>
    XmlSerializer = 1 << 3,

    /// <summary>protobuf-net, for Protobuf.</summary>
    ProtobufNet = 1 << 4,

    /// <summary>MessagePack for C#, for MessagePack.</summary>
    MessagePack = 1 << 5,

    /// <summary>The data annotations, for validation and rows.</summary>
    DataAnnotations = 1 << 6,

    /// <summary>The Go libraries whose keys a pasted tag holds.</summary>
    Go = 1 << 7,
}
