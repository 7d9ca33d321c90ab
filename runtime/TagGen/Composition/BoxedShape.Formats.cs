using TagGen.Engine;
using TagGen.Engine.Outside;
using TagGen.Features.Maps;
using TagGen.Features.Rows;
using TagGen.Formats.Binary;
using TagGen.Formats.Csv;
using TagGen.Formats.Env;
using TagGen.Formats.Gob;
using TagGen.Formats.Json;
using TagGen.Formats.MsgPack;
using TagGen.Formats.Protobuf;
using TagGen.Formats.Toml;
using TagGen.Formats.Xml;
using TagGen.Formats.Yaml;

namespace TagGen.CompilerServices;

// One pair of methods for each format, where two generic virtual methods would do. Native AOT builds the context of such a
// method while the program runs, and a call from there to a shape over reference types then jumps to null. These it builds
// ahead of time, and only those of the formats that a program uses. This is why the YAML and TOML writers are in this assembly.
internal partial class BoxedShape<T, TShape> :
    IWrites<JsonWriter, T>, IWrites<XmlMarkupWriter, T>, IWrites<YamlWriter, T>, IWrites<TomlWriter, T>,
    IWrites<CsvWriter, T>, IWrites<EnvWriter, T>, IWrites<MsgPackWriter, T>, IWrites<ProtobufWriter, T>,
    IWrites<GobWriter, T>, IWrites<GobDynamicWriter, T>, IWrites<PackedWriter, T>, IWrites<MapWriter, T>,
    IWrites<ParameterWriter, T>, IWrites<PlainTextWriter, T>, IReads<JsonReader, T>, IReads<XmlTreeReader, T>,
    IReads<TreeReader, T>, IReads<CsvReader, T>, IReads<VariableReader, T>, IReads<MsgPackReader, T>,
    IReads<ProtobufReader, T>, IReads<GobReader, T>, IReads<PackedReader, T>, IReads<MapReader, T>, IReads<RowReader, T>,
    IReads<PlainTextReader, T>, IWrites<OutsideWriter, T>, IReads<OutsideReader, T>
{
    public void Write(ref JsonWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref XmlMarkupWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref YamlWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref TomlWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref CsvWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref EnvWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref MsgPackWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref ProtobufWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref GobWriter writer, T value, Field field) => Values.Write<GobWriter, T, TShape>(ref writer, value, field);

    public void Write(ref GobDynamicWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref PackedWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref MapWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref ParameterWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref PlainTextWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public void Write(ref OutsideWriter writer, T value, Field field) => TShape.Write(ref writer, value, field);

    public T Read(ref JsonReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref XmlTreeReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref TreeReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref CsvReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref VariableReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref MsgPackReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref ProtobufReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref GobReader reader, T? existing, Field field) =>
        Values.Read<GobReader, T, TShape>(ref reader, existing, field);

    public T Read(ref PackedReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref MapReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref RowReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref OutsideReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);

    public T Read(ref PlainTextReader reader, T? existing, Field field) => TShape.Read(ref reader, existing, field);
}
