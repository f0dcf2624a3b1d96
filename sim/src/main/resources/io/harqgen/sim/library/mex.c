/* {{top}} for Octave and MATLAB. Generated; do not edit.
 *
 *   result = {{top}}_model(SETTINGS, FIELD, ITEMS, ...)
 *
 * SETTINGS is text such as 'mod=16qam rv=2', and each ITEMS a vector of whole numbers, double or logical. The result is
 * a struct with a row for each output field. The core keeps its state until "clear {{top}}_model".
 */
#include "{{top}}_model.h"
#include "mex.h"

/* Each output field, and its name in the result. */
static const char *const outputs[] = { {{outputs}} };
static const char *members[] = { {{members}} };
enum { OUTPUTS = sizeof outputs / sizeof *outputs, MOST_ITEMS = {{most_items}} };

static {{top}}_model *model;

static void close_model(void) {
    {{top}}_model_close(model);
    model = NULL;
}

static int32_t checked(int32_t status) {
    if (status < 0) {
        mexErrMsgIdAndTxt(status == {{macro}}_MODEL_BROKEN ? "harqgen:broken" : "harqgen:refused", "%s",
                          {{top}}_model_message(model));
    }
    return status;
}

static int is_line(const mxArray *text) { return mxIsChar(text) && mxGetM(text) <= 1; }

static double item_at(const mxArray *vector, size_t at) {
    return mxIsLogical(vector) ? mxGetLogicals(vector)[at] : mxGetPr(vector)[at];
}

static int has_whole_numbers(const mxArray *vector) {
    const size_t count = mxGetNumberOfElements(vector);
    if (!(mxIsDouble(vector) || mxIsLogical(vector)) || mxIsComplex(vector) || mxIsSparse(vector)) return 0;
    if (count > MOST_ITEMS || (count > 0 && count != mxGetM(vector) && count != (size_t)mxGetDimensions(vector)[1])) return 0;
    for (size_t at = 0; at < count; ++at) {
        const double item = item_at(vector, at);
        if (!(item > -1e15 && item < 1e15) || item != (double)(int64_t)item) return 0;
    }
    return 1;
}

/* A failure here shows in the frame's run, which also clears the way for the next. */
static void put(const char *field, const mxArray *vector) {
    const size_t count = mxGetNumberOfElements(vector);
    int64_t *items = mxCalloc(count + 1, sizeof *items);
    for (size_t at = 0; at < count; ++at) items[at] = (int64_t)item_at(vector, at);
    {{top}}_model_put(model, field, items, (int32_t)count);
    mxFree(items);
}

static mxArray *row_of(const char *field) {
    const int32_t count = checked({{top}}_model_count(model, field));
    int64_t *items = mxCalloc((size_t)count + 1, sizeof *items);
    mxArray *row = mxCreateDoubleMatrix(1, count, mxREAL);
    checked({{top}}_model_get(model, field, 0, items, count));
    for (int32_t at = 0; at < count; ++at) mxGetPr(row)[at] = (double)items[at];
    mxFree(items);
    return row;
}

void mexFunction(int result_count, mxArray *results[], int count, const mxArray *arguments[]) {
    if (result_count > 1 || count % 2 == 0 || !is_line(arguments[0])) {
        mexErrMsgIdAndTxt("harqgen:usage", "give the settings as text, and then each input's name and its items");
    }
    for (int at = 1; at < count; at += 2) {
        if (!is_line(arguments[at]) || !has_whole_numbers(arguments[at + 1])) {
            mexErrMsgIdAndTxt("harqgen:usage",
                              "arguments %d and %d must be a name and a real vector of whole numbers; "
                              "use round() and double()", at + 1, at + 2);
        }
    }
    if (!model) {
        model = {{top}}_model_open();
        if (!model) mexErrMsgIdAndTxt("harqgen:broken", "there is no memory for the core");
        mexAtExit(close_model);
    }
    for (int at = 1; at < count; at += 2) put(mxArrayToString(arguments[at]), arguments[at + 1]);
    checked({{top}}_model_run(model, mxArrayToString(arguments[0])));
    results[0] = mxCreateStructMatrix(1, 1, OUTPUTS, members);
    for (int at = 0; at < OUTPUTS; ++at) mxSetFieldByNumber(results[0], 0, at, row_of(outputs[at]));
}
