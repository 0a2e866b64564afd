/* The arithmetic of training a packed model, one decision at a time. See learner.py. */
#include <math.h>
#include <stdint.h>

typedef struct {
    float *weights;  /* a row for each feature */
    float *squares;  /* each row's sum of squared gradients, for Adagrad */
    float *scores;   /* out: a score for each class */
    int classes, units;
    float gain;      /* log odds per unit of activation */
    float rate, dropout;
    uint32_t random;
} Model;

static float next_random(Model *model) {
    model->random = model->random * 1664525u + 1013904223u;
    return (model->random >> 8) / 16777216.0f;
}

/* Scores a decision, takes a step towards the classes in the bit set `right`, if there are any,
   and returns the best class in the bit set `legal`. */
int learn(Model *model, const int32_t *features, int count, uint64_t legal, uint64_t right) {
    const int classes = model->classes, width = classes * model->units;
    float sums[width], active[width], gradient[width], odds[classes], *scores = model->scores;
    int32_t rows[count];
    int kept = 0, best = -1;

    for (int n = 0; n < count; n++)
        if (!right || next_random(model) >= model->dropout) rows[kept++] = features[n];
    const float boost = right ? 1 / (1 - model->dropout) : 1;
    for (int j = 0; j < width; j++) sums[j] = 0;
    for (int n = 0; n < kept; n++) {
        const float *row = model->weights + (int64_t)rows[n] * width;
        for (int j = 0; j < width; j++) sums[j] += row[j];
    }
    const int linear = model->units == 1;
    for (int c = 0; c < classes; c++) scores[c] = 0;
    for (int j = 0; j < width; j++) active[j] = linear ? sums[j] : fmaxf(sums[j], 0);
    for (int j = 0; j < width; j += classes)
        for (int c = 0; c < classes; c++) scores[c] += active[j + c] * boost * model->gain;
    for (int c = 0; c < classes; c++)
        if (legal >> c & 1 && (best < 0 || scores[c] > scores[best])) best = c;
    if (!right) return best;

    float all = 0, good = 0;
    for (int c = 0; c < classes; c++) {
        odds[c] = legal >> c & 1 ? expf(fmaxf(scores[c] - scores[best], -30)) : 0;
        all += odds[c];
        if (right >> c & 1) good += odds[c];
    }
    if (good > 0.998f * all) return best;

    float square = 0;
    for (int c = 0; c < classes; c++) {
        const float error = odds[c] / all - (right >> c & 1 ? odds[c] / good : 0);
        for (int j = c; j < width; j += classes) gradient[j] = linear || sums[j] > 0 ? error : 0;
        square += error * error;
    }
    for (int n = 0; n < kept; n++) {
        float *row = model->weights + (int64_t)rows[n] * width;
        const float step = model->rate / sqrtf(model->squares[rows[n]] += square);
        for (int j = 0; j < width; j++) row[j] -= step * gradient[j];
    }
    return best;
}

/* Goes over kept lessons in the given order, while the rate falls to `last_rate`. A lesson is four
   numbers: where its features start, how many they are, and its legal and right classes. */
void revise(Model *model, const int32_t *features, const int64_t (*lessons)[4], int64_t count,
            float last_rate) {
    const float first_rate = model->rate;
    for (int64_t n = 0; n < count; n++) {
        const int64_t *lesson = lessons[n];
        if (n + 2 < count) __builtin_prefetch(features + lessons[n + 2][0]);
        model->rate = first_rate + (last_rate - first_rate) * n / count;
        learn(model, features + lesson[0], lesson[1], lesson[2], lesson[3]);
    }
}
