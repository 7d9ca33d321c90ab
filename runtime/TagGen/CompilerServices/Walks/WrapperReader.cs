using System.ComponentModel;
using TagGen.Engine;

namespace TagGen.CompilerServices;

/// <summary>Reads a transparent wrapper as its one member. It mirrors <see cref="ObjectReader{TReader}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct WrapperReader<TReader>
    where TReader : IFormatReader<TReader>, allows ref struct
{
    private Field place;
    private Position position;
    private int errorsBefore;

    /// <inheritdoc cref="ObjectReader{TReader}.Reuses"/>
    public bool Reuses { readonly get; private set; }

    /// <summary>Starts on the wrapper.</summary>
    public void Begin<T>(ref TReader reader, T? existing, Field field)
    {
        place = field;
        position = ReadSteps.Here(ref reader);
        errorsBefore = reader.Pass.ErrorCount;
        Reuses = reader.Pass.Reuse != Reuse.None && existing is not null;
    }

    /// <summary>Reads the member.</summary>
    public readonly T Read<T, TShape>(ref TReader reader, T? existing)
        where TShape : IShape<T>
    {
        ErrorTracker? inSecret = place.HasSecretWrapper ? reader.Pass.Tracker : null;
        inSecret?.SecretWrappers += 1;
        T value = ExistingValues.Read<TReader, T, TShape>(ref reader, Reuses, existing, place);
        inSecret?.SecretWrappers -= 1;
        return value;
    }

    /// <inheritdoc cref="ObjectReader{TReader}.End"/>
    public readonly bool End(ref TReader reader) => reader.Pass.ErrorCount == errorsBefore && !reader.Pass.IsStopped;

    /// <inheritdoc cref="ObjectReader{TReader}.Refuse"/>
    public readonly bool Refuse(ref TReader reader, Exception refusal) => ReadSteps.Refuse(ref reader.Pass, refusal, position);
}
