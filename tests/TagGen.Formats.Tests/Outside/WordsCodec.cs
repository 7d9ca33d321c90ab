using System.Globalization;
using System.Text;
using TagGen.Extensibility;

namespace TagGen.Tests.Outside;

/// <summary>
/// A text format with only what the contract demands: a document is a line of words, and a recursive reader checks nothing.
/// </summary>
public sealed record WordsCodec() : TextFormatCodec("words", "Words")
{
    /// <summary>Whether a word without a quote is left to its member's type.</summary>
    public bool IsUntyped { get; init; }

    protected override FormatWriter CreateWriter() => new Writer();

    protected override FormatReader CreateReader() => new Reader(IsUntyped);

    private sealed class Writer : FormatWriter
    {
        private readonly StringBuilder text = new();

        public override int Length => text.Length;

        public override void Reset() => text.Clear();

        public override void CopyTo(Span<byte> destination) => Encoding.ASCII.GetBytes(text.ToString()[..^1] + "\n", destination);

        public override void WriteNull() => Write("null");

        public override void WriteBoolean(bool value) => Write(value ? "true" : "false");

        public override void WriteInteger(long value) => Write(value.ToString(CultureInfo.InvariantCulture));

        public override void WriteString(ReadOnlySpan<char> value) => Write("'" + Uri.EscapeDataString(value));

        public override void BeginList(int count) => Write("[");

        public override void EndList() => Write("]");

        public override void BeginMap(int? count) => Write("{");

        public override void EndMap() => Write("}");

        public override void WriteDouble(double value)
        {
            if (double.IsFinite(value))
                Write(value.ToString("E16", CultureInfo.InvariantCulture));
            else
                Refuse("is not finite, which Words cannot carry");
        }

        private void Write(string word) => text.Append(word).Append(' ');
    }

    private sealed class Reader(bool isUntyped) : FormatReader
    {
        public override int FindEnd(ReadOnlySpan<byte> held) => held.IndexOf((byte)'\n') + 1;

        public override void Read(ReadOnlyMemory<byte> input, ValueBuilder values)
        {
            var words = new Queue<System.Range>();
            foreach (System.Range word in input.Span.SplitAny(" \n"u8))
            {
                if (!input.Span[word].IsEmpty)
                    words.Enqueue(word);
            }

            while (words.Count > 0)
                ReadValue(input.Span, words, values);
        }

        private void ReadValue(ReadOnlySpan<byte> input, Queue<System.Range> words, ValueBuilder values)
        {
            values.Position = words.Peek().Start.Value;
            ReadOnlySpan<byte> word = input[words.Dequeue()];
            if (word is not [(byte)'[' or (byte)'{'])
            {
                AddScalar(word, values);
                return;
            }

            if (word[0] == '[')
                values.BeginList();
            else
                values.BeginMap();

            while (input[words.Peek()] is not [(byte)']' or (byte)'}'])
                ReadValue(input, words, values);

            words.Dequeue();
            values.End();
        }

        private void AddScalar(ReadOnlySpan<byte> word, ValueBuilder values)
        {
            if (word[0] == '\'')
                values.AddString(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(Encoding.UTF8.GetString(word[1..]))));
            else if (word.SequenceEqual("null"u8))
                values.AddNull();
            else if (isUntyped)
                values.AddUntyped(word);
            else if (word.SequenceEqual("true"u8) || word.SequenceEqual("false"u8))
                values.AddBoolean(word[0] == 't');
            else
                values.AddNumber(word);
        }
    }
}
