/* Makes the mistake that its argument names, or else prints a whole page. */
#include <string.h>

#include "tsil.h"

#define MISTAKE(name, call) if (count > 1 && strcmp(words[1], name) == 0) call

int main(int count, char **words) {
  TSIL_DATA data;
  TSIL_COMPLEX list[6];
  memset(&data, 1, sizeof data);
  MISTAKE("unset", TSIL_Evaluate(&data, 1));
  MISTAKE("negative", TSIL_SetParameters(&data, 1, 2, -3, 4, 5, 1));
  MISTAKE("scale", TSIL_A(1, 0));
  MISTAKE("nan", TSIL_Manalytic(1, 2, 3, 4, 5, NAN, list));
  TSIL_SetParametersST(&data, 1, 4, 5, 1);
  MISTAKE("early", TSIL_GetFunction(&data, "Sxuv"));
  TSIL_Evaluate(&data, 10);
  MISTAKE("name", TSIL_GetFunction(&data, "Sxxv"));
  MISTAKE("outside", TSIL_GetFunction(&data, "Syzv"));
  MISTAKE("vague", TSIL_GetFunction(&data, "T"));
  MISTAKE("list", TSIL_GetData(&data, "T", list));
  MISTAKE("pole", TSIL_GetBoldFunction(&data, "Sxuv", 3));
  MISTAKE("bold", TSIL_GetBoldFunction(&data, "TBARxuv", 0));
  TSIL_SetParameters(&data, 0, 2, 3, 4, 5, 1);
  TSIL_Evaluate(&data, 10);
  TSIL_WriteDataM(stderr, &data);
  TSIL_PrintData(&data);
}
