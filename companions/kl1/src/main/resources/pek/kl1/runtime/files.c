/* The operations behind the library's input and output streams, which serve them in order. */
#include "internal.h"

#include <errno.h>

/* The cells of a file object. Its stream is NULL once it is closed. */
enum { STREAM = 1, NAME, LINES };

static FILE *stream_of(term file) { return (FILE *)kl1_cells(file)[STREAM]; }
static char *name_of(term file) { return (char *)kl1_cells(file)[NAME]; }

static term new_file(FILE *stream, const char *name) {
  term file = kl1_new(KL1_FILE, 0, LINES);
  kl1_cells(file)[STREAM] = (term)stream;
  kl1_cells(file)[NAME] = (term)name;
  kl1_cells(file)[LINES] = 0;
  return file;
}

static FILE *open_stream(term file) {
  if (stream_of(file) == NULL) kl1_stop(KL1_FAULT, "a stream is used after its fclose");
  return stream_of(file);
}

/* Lost input or output ends the run. After an interrupt or a closed pipe, the scheduler ends it. */
static void transfer_failed(const char *verb, const char *name) {
  if (errno == EINTR || errno == EPIPE) return;
  kl1_stop(KL1_FAULT, "cannot %s %s: %s", verb, name, strerror(errno));
}

/* Follows each use of a stream, while errno still says what went wrong. */
void kl1_check_stream(FILE *stream, const char *verb, const char *name) {
  if (!ferror(stream)) return;
  clearerr(stream);
  transfer_failed(verb, name);
}

static bool written(term file) {
  kl1_check_stream(stream_of(file), "write", name_of(file));
  return true;
}

bool kl1_standard_file(term number, term *file) {
  *file = number == KL1_INT(0)   ? new_file(stdin, "standard input")
          : number == KL1_INT(1) ? new_file(stdout, "standard output")
                                 : new_file(stderr, "standard error");
  return true;
}

bool kl1_open(term path, term mode, term *file) {
  if (!kl1_is_string(path)) return false;
  char *name = kl1_c_string(path);
  FILE *stream = strlen(name) == kl1_length(path) ? fopen(name, kl1_atom_text(mode).bytes) : NULL;
  if (stream == NULL) free(name);
  else *file = new_file(stream, name);
  return stream != NULL;
}

/* The standard files stay open, since other streams may share them. */
bool kl1_close(term file, term *result) {
  FILE *stream = stream_of(file);
  kl1_cells(file)[STREAM] = (term)NULL;
  *result = KL1_INT(0);
  if (stream == NULL || stream == stdin || stream == stdout || stream == stderr) return true;
  if (fclose(stream) != 0) transfer_failed("write", name_of(file));
  free(name_of(file));
  return true;
}

bool kl1_flush(term file, term *result) {
  *result = KL1_INT(0);
  fflush(open_stream(file));
  return written(file);
}

bool kl1_put_term(term file, term t, term style) {
  kl1_write(open_stream(file), t, (int)kl1_value(style));
  return written(file);
}

bool kl1_put_byte(term file, term byte) {
  if (!kl1_is_below(byte, 256)) return false;
  return putc((int)kl1_value(byte), open_stream(file)) != EOF || written(file);
}

bool kl1_put_string(term file, term string, term *count) {
  if (!kl1_is_string(string)) return false;
  struct kl1_text text = kl1_string_text(string);
  *count = KL1_INT(text.length);
  fwrite(text.bytes, 1, text.length, open_stream(file));
  return written(file);
}

static int next_byte(term file) {
  int byte = getc(open_stream(file));
  if (byte == EOF) kl1_check_stream(stream_of(file), "read", name_of(file));
  kl1_cells(file)[LINES] += byte == '\n';
  return byte == EOF ? -1 : byte;
}

bool kl1_get_byte(term file, term *byte) {
  *byte = KL1_INT(next_byte(file));
  return true;
}

bool kl1_unget_byte(term file, term byte) {
  if (!kl1_is_below(byte, 256)) return byte == KL1_INT(-1);
  kl1_cells(file)[LINES] -= byte == KL1_INT('\n');
  return ungetc((int)kl1_value(byte), open_stream(file)) != EOF;
}

bool kl1_get_string(term file, term most, term *string) {
  if (!kl1_is_below(most, KL1_MAX_INT)) return false;
  size_t length = 0, capacity = 64;
  char *bytes = kl1_resize(NULL, capacity, 1);
  for (int byte; length < (size_t)kl1_value(most) && (byte = next_byte(file)) >= 0;) {
    if (length == capacity) bytes = kl1_resize(bytes, capacity *= 2, 1);
    bytes[length++] = (char)byte;
  }
  *string = kl1_string(bytes, length);
  free(bytes);
  return true;
}

bool kl1_at_end(term file, term *result) {
  *result = KL1_INT(feof(open_stream(file)) != 0);
  return true;
}

bool kl1_line_count(term file, term *count) {
  *count = KL1_INT(kl1_cells(file)[LINES]);
  return true;
}

bool kl1_seek(term file, term offset, term whence, term *result) {
  static const int origins[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  if (!kl1_is_integer(offset) || !kl1_is_below(whence, 3)) return false;
  *result = KL1_INT(fseek(open_stream(file), (long)kl1_value(offset), origins[kl1_value(whence)]));
  return written(file); /* Seeking writes out the buffer. */
}

bool kl1_tell(term file, term *offset) {
  *offset = KL1_INT(ftell(open_stream(file)));
  return true;
}
