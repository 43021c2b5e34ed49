/* python.exe. No wheel carries one, but all that it does is to hand its command line to python311.dll. */

#include <wchar.h>

__declspec(dllimport) int Py_Main(int count, wchar_t **arguments);

int wmain(int count, wchar_t **arguments)
{
    return Py_Main(count, arguments);
}
