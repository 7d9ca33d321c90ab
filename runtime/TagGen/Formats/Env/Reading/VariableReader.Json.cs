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

        return current.Role != GroupRole.Part && JsonValues.LooksLike(text, isList) && !WasJoinedByUs(collection)
            && !Separators.Of(collection).HasPlainItems;
    }

    private readonly bool HasJsonFor(Field collection) => HoldsJson(collection) || OwnKind is ValueKind.List or ValueKind.Map;

    private readonly bool WasJoinedByUs(Field collection)
    {
        bool hasKeys = collection.Kind == ValueKind.Map;
        return Has(VariableTraits.QuotedAsWritten) && collection.Kind is ValueKind.List or ValueKind.Map
            && IsAnyText(collection.Element) && (!hasKeys || IsAnyText(collection.Key))
            && Separators.Of(collection) == Separators.Usual
            && JoinedItems.IsAsWritten(text, Separators.Usual, hasKeys, variables);

        static bool IsAnyText(Field item) =>
            item.Kind is ValueKind.String or ValueKind.Char or ValueKind.Text or ValueKind.Dynamic;
    }

    /// <summary>Whether the current value is valid JSON of the field's kind. False comes with an error.</summary>
    private bool TryTakeJson(Field field)
    {
        if (!TryTakeOwn())
            return false;

        if (!HoldsJson(field))
            pass.ReportMismatch(field, OwnKind, Position);
        else if (!Has(VariableTraits.FromJson) && !JsonValues.IsValid(text))
            pass.Report(TagErrorKind.Type, "looks like JSON but is not valid; JSON has its strings in double quotes", Position);
        else
            return true;

        return false;
    }

    /// <summary>Gives the current value a new stretch of rests, with one more for each property of its JSON.</summary>
    private bool TryUnpack(Field field)
    {
        if (!TryTakeJson(field))
            return false;

        int firstProperty = variables.Count;
        JsonValues.AddProperties(variables, variables[current.Own]);
        ref VariableRests rests = ref variables.Rests;
        int start = rests.Count;
        for (int i = current.Start; i < current.End; i++)
            rests.Add(rests.Between(i, i + 1)[0]);
        for (int property = firstProperty; property < variables.Count; property++)
        {
            if (field.Kind == ValueKind.Object)
                Rename(property, field.Layout);

            rests.Add(new VariableRest(property, 0));
        }

        current.Start = start;
        current.End = rests.Count;
        return true;
    }

    /// <summary>Starts on a JSON list. Only one element at a time is a variable, since there may be millions.</summary>
    private bool BeginJsonList(ref ReadFrame frame, Field field)
    {
        if (!TryTakeJson(field))
            return false;

        NextRest(ref frame) = EndOfRests(ref frame) = variables.Rests.Count;
        NextSlot(ref frame) = ~variables.Add(variables[current.Own]);
        return true;
    }

    /// <summary>For a JSON list: the variable with what is left of it. For any other, it is negative.</summary>
    private static int JsonCursor(ref ReadFrame frame) => ~(int)NextSlot(ref frame);

    private bool NextJsonElement(ref ReadFrame frame)
    {
        variables.Truncate(JsonCursor(ref frame) + 1);
        variables.Rests.Count = EndOfRests(ref frame);
        current = new VariableGroup(0, 0) { Own = JsonValues.AddElement(variables, JsonCursor(ref frame)) };
        LoadOwn();
        return current.HasOwn && !pass.IsStopped;
    }

    private readonly void Rename(int property, Layout layout)
    {
        if (JsonValues.NameOfMember(layout, variables.NameOf(property), pass.Has(PassOptions.CaseSensitive)) is { } name)
            variables[property].Name = variables.Store(name);
    }
}
