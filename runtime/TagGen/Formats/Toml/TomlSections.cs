using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

/// <summary>
/// The open tables that have headers. A table's own lines must come before its first subtable, so those that are written
/// later wait aside, and are put in their place at once when the table closes.
/// </summary>
internal ref struct TomlSections(string? indent)
{
    private Section current;
    private Scratch<Section> outer;

    /// <summary>The dotted keys of the innermost header.</summary>
    private Scratch<byte> path;

    private Scratch<byte> lateLines;

    private enum Role : byte
    {
        Root,
        Table,
        Array,
        Element,
    }

    public void OpenRoot(int start) => current = new Section { Start = start, LinesStart = start, TablesStart = -1 };

    /// <summary>Turns the line at <paramref name="lineStart"/>, a key and its assignment so far, into a header.</summary>
    public void OpenTable(ref Output output, int lineStart, int assignmentLength)
    {
        OpenNamed(Role.Table, ref output, lineStart, assignmentLength);
        WriteHeader(ref output, "["u8, "]\n"u8);
    }

    /// <summary>Like <see cref="OpenTable"/>, but each element writes the header.</summary>
    public void OpenArray(ref Output output, int lineStart, int assignmentLength) =>
        OpenNamed(Role.Array, ref output, lineStart, assignmentLength);

    public void OpenElement(ref Output output)
    {
        Open(Role.Element, output.Length, current.Level);
        WriteHeader(ref output, "[["u8, "]]\n"u8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void IndentKey(ref Output output) => Indent(ref output, current.Level);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndLine(ref Output output, int lineStart)
    {
        output.Write((byte)'\n');
        if (current.TablesStart < 0)
            return;

        lateLines.AddRange(output.Written[lineStart..]);
        output.Length = lineStart;
    }

    public void Close(ref Output output)
    {
        ReadOnlySpan<byte> late = lateLines.Items[current.LateStart..];
        if (!late.IsEmpty)
        {
            late.CopyTo(output.Resize(current.TablesStart, 0, late.Length));
        }
        else if (current.TablesStart == current.LinesStart && current.Role is Role.Root or Role.Table)
        {
            // A table that holds only tables needs no header, and a document no empty first line.
            output.Resize(current.Start, current.Role == Role.Root ? 1 : current.LinesStart - current.Start, 0);
        }

        lateLines.Count = current.LateStart;
        path.Count = current.OuterPathLength;
        if (current.Role == Role.Root)
            return;

        current = outer.Items[^1];
        outer.Count--;
    }

    public void Release()
    {
        outer.Dispose();
        path.Dispose();
        lateLines.Dispose();
    }

    private void OpenNamed(Role role, ref Output output, int lineStart, int assignmentLength)
    {
        int keyStart = lineStart + (current.Level * (indent?.Length ?? 0));
        Open(role, lineStart, current.Level + 1);
        if (path.Count > 0)
            path.Add((byte)'.');

        path.AddRange(output.Written[keyStart..^assignmentLength]);
        output.Length = lineStart;
    }

    private void Open(Role role, int start, int level)
    {
        if (current.TablesStart < 0)
            current.TablesStart = start;

        outer.Add(current);
        current = new Section
        {
            Role = role,
            Level = level,
            Start = start,
            TablesStart = -1,
            LateStart = lateLines.Count,
            OuterPathLength = path.Count,
        };
    }

    private void WriteHeader(ref Output output, ReadOnlySpan<byte> opening, ReadOnlySpan<byte> closing)
    {
        output.Write((byte)'\n');
        Indent(ref output, current.Level - 1);
        output.Write(opening);
        output.Write(path.Items);
        output.Write(closing);
        current.LinesStart = output.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Indent(ref Output output, int level)
    {
        for (int i = 0; indent is not null && i < level; i++)
            output.TryWrite(indent);
    }

    private struct Section
    {
        public Role Role;
        public int Level;

        /// <summary>Where the empty line before the header starts.</summary>
        public int Start;

        public int LinesStart;

        /// <summary>Where the first subtable starts, or -1.</summary>
        public int TablesStart;

        public int LateStart;
        public int OuterPathLength;
    }
}
