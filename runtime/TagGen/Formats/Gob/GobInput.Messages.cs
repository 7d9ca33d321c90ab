using TagGen.Engine;

namespace TagGen.Formats.Gob;

// Messages, the definitions in them, and stepping over values.
internal ref partial struct GobInput
{
    public bool OpenMessage()
    {
        message = whole;
        int start = Offset;
        int size = start < whole.Length ? SizeAfter(whole[start]) : 0;
        bool hasLength = size > sizeof(ulong) || size < whole.Length - start;
        ulong length = hasLength ? ReadUInt() : 0;
        if (Pass.IsStopped)
            return false;
        if (hasLength && length <= (ulong)(whole.Length - Offset))
        {
            message = whole[..(Offset + (int)length)];
            return true;
        }

        Awaited = hasLength ? Offset + (long)uint.CreateSaturating(length) : whole.Length + 1L;
        return Fail($"the input ends {(start == whole.Length ? "where a value should follow" : "inside a message")}", start);
    }

    /// <summary>Checks that the open message has been read to its end.</summary>
    public bool CloseMessage() => Offset == message.Length || Fail("a message is longer than its content", Offset);

    /// <summary>Reads the definitions before a value, and gives the value's type.</summary>
    /// <param name="definitionsEnd">Where the value's own message starts.</param>
    public GobType OpenValue(out int definitionsEnd)
    {
        for (definitionsEnd = Offset; OpenMessage(); definitionsEnd = Offset)
        {
            int start = Offset;
            long id = ReadInt();
            if (id >= 0)
                return BeginAlone(Find(id, start));

            ReadDefinition(-id, mayReplace: false);
            CloseMessage();
        }

        return GobType.Undefined;
    }

    /// <summary>Reads an interface value up to its content, and gives the type of that. A nil has none, and no name.</summary>
    public GobType? OpenInterface(out ReadOnlySpan<byte> name)
    {
        name = ReadText();
        if (name.IsEmpty)
            return null;

        int start = Offset;
        long id = ReadInt();
        for (; id < 0 && !Pass.IsStopped; (start, id) = (Offset, ReadInt()))
        {
            // Go ends the message, or the enclosing interface value, after a definition, and goes on in another.
            ReadDefinition(-id, mayReplace: false);
            if (Offset == message.Length)
                OpenMessage();
            else
                ReadUInt();
        }

        // For the same reason, this length need not cover all of the content.
        GobType type = Find(id, start);
        ReadLength();
        return BeginAlone(type);
    }

    /// <summary>Reads the definition that follows a negated id.</summary>
    /// <param name="id">The id.</param>
    /// <param name="mayReplace">Whether the id may take a new meaning, as between two streams that were joined.</param>
    public void ReadDefinition(long id, bool mayReplace)
    {
        int start = Offset;
        if (id < GobTypes.LeastId)
            Fail("a definition has the id of a built-in type", start);

        GobDefinition definition = GobDefinition.Read(ref this);
        GobType type = Mention(id);
        if (Pass.IsStopped || type.Definition.Source.AsSpan().SequenceEqual(definition.Source))
            return;
        if (type.Kind == GobKind.Undefined || mayReplace)
            type.Define(definition);
        else
            Fail("a type is defined twice, in different ways", start);
    }

    /// <summary>The type with this id, which may be defined later.</summary>
    public GobType Mention(long id)
    {
        if (Types.Preamble is not null)
            Types = new GobTypes(Types);
        if (Types.Mention(id) is { } type)
            return type;

        Fail($"the input has more types than the limit of {GobTypes.MostTypes}", Offset, TagErrorKind.Limit);
        return GobType.Undefined;
    }

    /// <summary>Steps over a value, checking all of it.</summary>
    public void Skip(GobType type)
    {
        if (type.Kind == GobKind.Interface)
            type = OpenInterface(out _) ?? GobType.Absent;

        switch (type.Kind)
        {
            case GobKind.Undefined:
                Fail("a value has a type that the input has not defined", Offset);
                break;
            case >= GobKind.Bool and <= GobKind.Float:
                ReadUInt();
                break;
            case GobKind.Complex:
                ReadUInt();
                ReadUInt();
                break;
            case GobKind.RawByte:
                ReadRawByte();
                break;
            case GobKind.String when !OnlyMeasures:
                ReadText();
                break;
            case var _ when type.IsRun:
                ReadRun();
                break;
            case not GobKind.Absent when Enter():
                SkipParts(type);
                Pass.Leave();
                break;
        }
    }

    public bool Enter() => Pass.TryEnterQuickly() || Pass.EnterSlowly(new Position(Offset));

    private void SkipParts(GobType type)
    {
        GobDefinition parts = type.Definition;
        if (type.Kind == GobKind.Interface)
        {
            Skip(type);
        }
        else if (type.Kind == GobKind.Struct)
        {
            for (int number = -1; !Pass.IsStopped && NextField(ref number, parts.Fields.Length);)
                Skip(parts.Fields[number].Type);
        }
        else
        {
            // The count is not held against the input, of which more may be on its way. Each element uses some up.
            for (ulong left = ReadUInt(); left > 0 && !Pass.IsStopped; left--)
            {
                if (type.Kind == GobKind.Map)
                    Skip(parts.Key);

                Skip(parts.Element);
            }
        }
    }

    private GobType Find(long id, int start)
    {
        if (Types.Find(id) is { Kind: not GobKind.Undefined } type)
            return type;

        Fail("a value has a type that the input has not defined; a stream must be read from its start", start);
        return GobType.Undefined;
    }

    private GobType BeginAlone(GobType type)
    {
        if (type.Kind != GobKind.Struct && !TryReadZero())
            Fail("a value that is not a struct must begin with 0", Offset);

        return type;
    }
}
