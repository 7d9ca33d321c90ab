using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Env;

// A list, a dictionary or an object that one variable holds as JSON.
internal ref partial struct VariableReader
{
    private readonly bool HoldsJson(Field collection)
    {
        bool isList = collection.Kind == ValueKind.List;
        if (Has(VariableTraits.FromJson))
            return OwnKind == (isList ? ValueKind.List : ValueKind.Map);

        return current.Role != GroupRole.Part && JsonValues.LooksLike(text, isList) && !WasJoinedByUs(collection);
    }

    private readonly bool WasJoinedByUs(Field collection)
    {
        bool hasKeys = collection.Kind == ValueKind.Map;
        return Has(VariableTraits.QuotedAsWritten) && IsAnyText(collection.Element) && (!hasKeys || IsAnyText(collection.Key))
            && Separators.Of(collection) == Separators.Usual
            && JoinedItems.IsAsWritten(text, Separators.Usual, hasKeys, variables);

        static bool IsAnyText(Field item) => item.Kind is ValueKind.String or ValueKind.Char or ValueKind.Text or ValueKind.Dynamic;
    }

    /// <summary>
    /// Gives the current value a new stretch of rests, with one for each item of its JSON. A list's have their slots already.
    /// False comes with an error.
    /// </summary>
    private bool TryUnpack(Field field)
    {
        bool isList = field.Kind == ValueKind.List;
        int firstItem = variables.Count;
        if (!TryTakeOwn())
            return false;
        if (Has(VariableTraits.FromJson) ? !HoldsJson(field) : text.TrimStart(" \t\r\n"u8) is not [(byte)'[' or (byte)'{', ..])
        {
            pass.ReportMismatch(field, OwnKind, Position);
            return false;
        }

        if (!JsonValues.TryAddItems(variables, current.Own))
        {
            pass.Report(TagErrorKind.Type, "looks like JSON but is not valid; JSON has its strings in double quotes", Position);
            return false;
        }

        ref VariableRests rests = ref variables.Rests;
        int start = rests.Count;
        for (int i = current.Start; i < current.End && !isList; i++)
            rests.Add(rests.Between(i, i + 1)[0]);
        for (int item = firstItem; item < variables.Count; item++)
        {
            if (field.Kind == ValueKind.Object)
                Rename(item, field.Layout);

            rests.Add(new VariableRest(item, 0) { Slot = item - firstItem });
        }

        current.Start = start;
        current.End = rests.Count;
        return true;
    }

    private readonly void Rename(int property, Layout layout)
    {
        if (JsonValues.NameOfMember(layout, variables.NameOf(property), pass.Has(PassOptions.CaseSensitive)) is { } name)
            variables[property].Name = variables.Store(name);
    }
}
