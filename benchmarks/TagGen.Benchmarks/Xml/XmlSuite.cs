using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Xml;
using System.Xml.Serialization;

namespace TagGen.Benchmarks;

/// <summary>Both sides write the same elements and read the same bytes, which is checked before each race.</summary>
public sealed class XmlSuite : ISuite
{
    public IEnumerable<Race> Races() =>
    [
        .. For("Order", Order.Example, XmlCodec.Default),
        .. For("Order, indented", Order.Example, XmlCodec.Default with { Indent = "  " }),
        .. For("200 orders", new OrderBook { Orders = [.. Enumerable.Repeat(Order.Example, 200)] }, XmlCodec.Default),
        .. For("Track", Track.Create(1000), XmlCodec.Default),
    ];

    private static IEnumerable<Race> For<T>(string name, T value, XmlCodec codec)
        where T : ITagged<T>
    {
        var peer = new Peer(new XmlSerializer(typeof(T), CamelCaseOrders()), codec.Indent);
        byte[] xml = codec.Encode(value);
        if (!value.DeepEquals((T)peer.Read(xml)) || !value.DeepEquals(codec.Decode<T>(peer.WriteAnew(value).ToArray())))
            throw new InvalidOperationException($"TagGen and XmlSerializer disagree on {name}.");

        var output = new ArrayBufferWriter<byte>(xml.Length * 2);
        yield return new Race(
            "encode",
            name,
            () =>
            {
                output.ResetWrittenCount();
                codec.Encode(output, value);
            },
            new Entrant("XmlSerializer", () => peer.WriteAnew(value)),
            new Entrant("with a reused writer", () => peer.WriteAgain(value)));
        yield return new Race(
            "decode",
            name,
            () => Suites.Sink = codec.Decode<T>(xml),
            new Entrant("XmlSerializer", () => Suites.Sink = peer.Read(xml)),
            new Entrant("with reused names", () => Suites.Sink = peer.ReadAgain(xml)),
            new Entrant("a bare XmlReader loop", () => Peer.Skim(xml), IsReference: true));
    }

    private static XmlAttributeOverrides CamelCaseOrders()
    {
        var overrides = new XmlAttributeOverrides();
        Type[] types = [typeof(Order), typeof(PostalAddress), typeof(OrderLine)];
        foreach (var member in types.SelectMany(type => type.GetProperties()))
        {
            var element = new XmlElementAttribute(JsonNamingPolicy.CamelCase.ConvertName(member.Name));
            overrides.Add(member.DeclaringType!, member.Name, new XmlAttributes { XmlElements = { element } });
        }

        return overrides;
    }

    private sealed class Peer(XmlSerializer serializer, string? indent)
    {
        private static readonly MemoryStream Output = new();

        private readonly XmlSerializerNamespaces noNamespaces = new([XmlQualifiedName.Empty]);
        private readonly XmlReaderSettings reusedNames = new() { NameTable = new NameTable() };

        private readonly XmlWriterSettings settings = new()
        {
            OmitXmlDeclaration = true,
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = indent is not null,
            NewLineChars = "\n",
        };

        private XmlWriter? reused;

        public static void Skim(byte[] xml)
        {
            using var reader = XmlReader.Create(new MemoryStream(xml));
            while (reader.Read())
                Suites.Sink = reader.Name;
        }

        public MemoryStream WriteAnew(object value)
        {
            Output.SetLength(0);
            using var writer = XmlWriter.Create(Output, settings);
            serializer.Serialize(writer, value, noNamespaces);
            return Output;
        }

        /// <summary>A writer cannot be reset, but it can stay inside one element for ever.</summary>
        public void WriteAgain(object value)
        {
            if (reused is null)
                (reused = XmlWriter.Create(Output, settings)).WriteStartElement("all");

            Output.SetLength(0);
            serializer.Serialize(reused, value, noNamespaces);
            reused.Flush();
        }

        public object Read(byte[] xml) => Read(xml, null);

        public object ReadAgain(byte[] xml) => Read(xml, reusedNames);

        private object Read(byte[] xml, XmlReaderSettings? options)
        {
            using var reader = XmlReader.Create(new MemoryStream(xml), options);
            return serializer.Deserialize(reader)!;
        }
    }
}
