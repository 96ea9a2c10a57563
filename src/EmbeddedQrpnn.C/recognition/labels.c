/* Labels. */

#if HAS_SHARED_LABELS
#define LABEL_AT(memory) label_numbers[memory]
#else
#define LABEL_AT(memory) (memory)
#endif

int model_label_of(int index)
{
    return is_memory(index) ? LABEL_AT(index) : -1;
}

const char *model_label_name(int label)
{
    return label >= 0 && label < MODEL_LABEL_COUNT ? label_names[label] : "";
}

const char *model_label(int index)
{
    return model_label_name(model_label_of(index));
}

int model_find_label(const char *name)
{
    for (int label = 0; label < MODEL_LABEL_COUNT; label++) {
        if (strcmp(label_names[label], name) == 0) {
            return label;
        }
    }

    return -1;
}
